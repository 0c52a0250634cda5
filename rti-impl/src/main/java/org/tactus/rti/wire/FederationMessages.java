package org.tactus.rti.wire;

import hla.rti1516e.ResignAction;
import hla.rti1516e.SynchronizationPointFailureReason;
import java.util.List;
import java.util.Optional;
import org.tactus.fom.model.Switch;

/** The rare messages of federation management and the support services. */
@SuppressWarnings("ArrayRecordComponent")
public final class FederationMessages {
  private FederationMessages() {}

  /** The reply to a call that returns nothing. */
  public record Done() {}

  /** The reply to a call that fails, with the simple name of the standard's exception. */
  public record Refusal(String exception, String message) {}

  /** A time type, and where an executive on the same host may load it from. */
  public record TimeChoice(String name, List<String> classPath) {}

  /** The modules are encoded; an empty {@code mim} stands for the standard one. */
  public record Create(String federation, byte[] mim, byte[] modules, TimeChoice time) {}

  public record Destroy(String federation) {}

  public record ListExecutions() {}

  public record ExecutionEntry(String name, String timeType) {}

  public record ExecutionList(List<ExecutionEntry> executions) {}

  /** Answered with the federation's {@link ExecutionEntry}. */
  public record FindExecution(String federation) {}

  /** An empty name asks for a generated one. Answered with {@link Joined}. */
  public record Join(
      String federation, String name, String type, byte[] modules, TimeChoice time) {}

  public record Joined(int federate, String name, byte[] model) {}

  /** A join has added modules. */
  public record ModelExtended(byte[] model) {}

  /** The complaint is empty, or says what the federate still owns that the action leaves it. */
  public record Resign(ResignAction action, String complaint) {}

  /** No members stand for the whole federation. */
  public record RegisterPoint(String label, byte[] tag, List<Integer> members) {}

  public record PointRegistered(
      String label, Optional<SynchronizationPointFailureReason> failure) {}

  public record PointAnnounced(String label, byte[] tag) {}

  public record AchievePoint(String label, boolean success) {}

  public record Synchronized(String label, List<Integer> failed) {}

  /** Asks by number or, if that is 0, by name. Answered with {@link FederateEntry}. */
  public record FindFederate(int federate, String name) {}

  /** The name is empty if the federate has resigned. */
  public record FederateEntry(int federate, String name) {}

  /** Sets one of a federate's switches. It goes both ways. */
  public record SetSwitch(Switch which, boolean on) {}

  /** Sets the automatic resign directive if it names one. Answered with the one in force. */
  public record Directive(Optional<ResignAction> action) {}
}
