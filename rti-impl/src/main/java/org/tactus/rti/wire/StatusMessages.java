package org.tactus.rti.wire;

import java.util.List;
import java.util.Optional;

/**
 * The messages of the operator's tools, which need a link but join nothing. Times go as their text,
 * so that a tool needs no federation's time type.
 */
public final class StatusMessages {
  private StatusMessages() {}

  /** Answered with a {@link Snapshot}, once the federates have reported or had their chance. */
  public record Inspect() {}

  /** Asks a federate's local component for its {@link Vitals}. It causes no callback. */
  public record AskVitals() {}

  /**
   * What only a federate's local component knows.
   *
   * @param asked false if it is volunteered, by a federate too full to read the question
   * @param idleNs how long the federate has stayed out of the RTI
   * @param callbackNs how long its current callback has run, or zero
   * @param notices its queued callbacks other than messages
   */
  public record Vitals(
      boolean asked,
      String time,
      boolean advancing,
      long idleNs,
      long callbackNs,
      boolean callbacksEnabled,
      int receiveOrder,
      int timestampOrder,
      int notices,
      long queuedBytes) {
    public Vitals {
      time = time.substring(0, Math.min(time.length(), Limits.NAME_LENGTH));
    }
  }

  /** The executive at one instant of its own clock. */
  public record Snapshot(long nowNs, List<FederationStatus> federations) {}

  /** One federation execution. The labels are those of its pending synchronization points. */
  public record FederationStatus(
      String name,
      String timeType,
      int instances,
      List<String> points,
      List<FederateStatus> federates,
      List<Wait> waits) {}

  /**
   * One joined federate.
   *
   * @param vitals absent if it does not answer
   * @param idleNs how long it has not called the RTI or, if it does not answer, shown no call
   */
  public record FederateStatus(
      int handle,
      String name,
      String type,
      ClockStatus clock,
      Traffic traffic,
      Optional<Vitals> vitals,
      long idleNs) {}

  /**
   * A federate's time.
   *
   * @param request what it has asked for and not been granted
   * @param lookahead absent unless it regulates
   * @param galt absent if nobody else regulates
   */
  public record ClockStatus(
      boolean constrained,
      String time,
      Optional<String> request,
      Optional<String> lookahead,
      Optional<String> galt) {}

  /**
   * A federate's link. The counts leave out the tools' own questions.
   *
   * @param link its number, which is never used again
   * @param backlogBytes what waits for the federate in the executive
   */
  public record Traffic(
      int link,
      String host,
      String transport,
      long sent,
      long received,
      long shed,
      long backlogBytes) {}

  /** What is waited for. The comment on each says what a wait's subject is. */
  public enum Cause {
    /** The culprit does not read. No subject. */
    BACKLOG,
    /** The culprits have yet to make the advance in which they are told to save. The label. */
    SAVE_TIME,
    /** The culprits have yet to call federateSaveBegun. The save's label. */
    SAVE_BEGIN,
    /** The culprits have yet to call federateSaveComplete. The save's label. */
    SAVE_COMPLETE,
    /** The culprits' local components have yet to hand in their state. The save's label. */
    SAVE_STATE,
    /** The culprits have yet to call federateRestoreComplete. The save's label. */
    RESTORE,
    /** The culprits have yet to say how far they are, which a new regulator needs. No subject. */
    ADMISSION,
    /** The culprit's bound is too low. That bound. */
    BOUND,
    /** The culprits have not achieved a synchronization point. Its label. */
    POINT,
    /** The owner has not answered a request to release. An attribute of an instance. */
    RELEASE,
    /** The owner has not confirmed its divestiture. An attribute of an instance. */
    CONFIRMATION,
    /** Nobody has taken up the owner's offer. An attribute of an instance. */
    TAKER
  }

  /**
   * Some federates wait for others. Both are given by their handles.
   *
   * @param serial tells it from a later wait that looks the same
   * @param more for how many further attributes the same holds
   */
  public record Wait(
      Cause cause,
      String subject,
      long serial,
      int more,
      List<Integer> waiters,
      List<Integer> culprits) {}

  /**
   * Answered with a {@link Catalog}.
   *
   * @param objectClass whose instances, with those of its subclasses, to list; zero for all but the
   *     MOM's
   * @param instance if not empty, the name of the one instance to list
   * @param skip how many instances to leave out at the start
   */
  public record Browse(String federation, int objectClass, String instance, int skip) {}

  /**
   * A federation's classes, each before its subclasses, and one page of {@code total} instances.
   */
  public record Catalog(
      List<ClassStatus> objectClasses,
      List<ClassStatus> interactionClasses,
      int total,
      List<InstanceStatus> instances) {
    /** The most instances in one catalog. */
    public static final int PAGE = 50;
  }

  /**
   * A class, who declares an interest in exactly it, and how many instances are registered at it.
   */
  public record ClassStatus(
      int handle,
      String name,
      int depth,
      List<String> publishers,
      List<String> subscribers,
      int instances) {}

  /** An instance, with its attributes by owner. */
  public record InstanceStatus(String name, String objectClass, List<Holding> owners) {}

  /** Attributes of one owner, or of none. */
  public record Holding(Optional<String> federate, List<String> attributes) {}

  /**
   * Ends a federate's link, and so resigns it as if it were lost.
   *
   * @param handle guards against a namesake that has joined since; zero for any
   */
  public record Expel(String federation, String federate, int handle) {}
}
