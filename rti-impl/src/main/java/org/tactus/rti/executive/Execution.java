package org.tactus.rti.executive;

import org.tactus.rti.wire.SaveMessages.AbortRestore;
import org.tactus.rti.wire.SaveMessages.AbortSave;
import org.tactus.rti.executive.federation.Calls;
import hla.rti1516e.exceptions.FederateNameAlreadyInUse;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.wire.FrameReader;
import org.tactus.rti.wire.Limits;
import java.util.Map;
import org.tactus.rti.executive.federation.Member;
import org.tactus.fom.model.ObjectModel;
import org.tactus.rti.link.Outbound;
import org.tactus.rti.wire.SaveMessages.Progress;
import org.tactus.rti.wire.SaveMessages.QueryRestore;
import org.tactus.rti.wire.SaveMessages.QuerySave;
import hla.rti1516e.exceptions.RTIexception;
import org.tactus.rti.wire.RecordCodec;
import org.tactus.rti.wire.SaveMessages.RequestRestore;
import org.tactus.rti.wire.SaveMessages.RequestSave;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.RestoreInProgress;
import org.tactus.rti.executive.save.Restoring;
import hla.rti1516e.exceptions.SaveInProgress;
import org.tactus.rti.executive.save.SaveStore;
import org.tactus.rti.executive.save.Saveable;
import org.tactus.rti.executive.save.Saving;
import org.tactus.rti.wire.SaveMessages.StatePart;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.executive.time.Timekeeper;

/** One federation execution that has a time type: its parts, and the protocols that save them. */
public final class Execution implements Saveable {
  private final Outbound outbound;
  private final Saving saving;
  private final Restoring restoring;
  private Parts parts;

  Execution(String name, ObjectModel model, TimeType timeType, Outbound outbound, SaveStore store) {
    this.outbound = outbound;
    saving = new Saving(this, store);
    restoring = new Restoring(this, store);
    parts = newParts(name, model, timeType);
  }

  /** The running parts. A restore replaces them, so do not keep them. */
  public Parts parts() {
    return parts;
  }

  public Saving saving() {
    return saving;
  }

  public Restoring restoring() {
    return restoring;
  }

  @Override
  public Federation federation() {
    return parts.federation();
  }

  @Override
  public Timekeeper timekeeper() {
    return parts.timekeeper();
  }

  @Override
  public byte[] capture() {
    return RecordCodec.encode(parts.save());
  }

  @Override
  public Runnable prepare(byte[] state, Map<Integer, Integer> links) {
    Federation running = federation();
    Parts restored = newParts(running.name(), running.model(), running.timeType());
    restored.restore(
        RecordCodec.decode(Parts.State.class, state, running.timeType(), Integer.MAX_VALUE), links);
    return () -> {
      parts = restored;
      saving.restored();
    };
  }

  /** 4.9: throws if nobody may join now, or nobody under this name. */
  void checkJoin(String federateName) throws RTIexception {
    requireNoSave();
    requireNoRestore();
    if (federation().named(federateName) != null) {
      throw new FederateNameAlreadyInUse(
          "A federate named %s is in %s already"
              .formatted(Limits.quote(federateName), Limits.quote(federation().name())));
    }
  }

  /** Tells a new member, which has had its reply, of what is under way. */
  void welcome(Member member) {
    parts.joined(member);
    saving.joined(member);
  }

  void resign(Member member, ResignAction action) {
    parts.resign(member, action);
    saving.resigned();
    restoring.resigned(member);
  }

  /** Handles one of the hot messages. */
  void onFrame(Member member, FrameReader.Frame frame, FrameReader reader) {
    switch (frame) {
      case DATA -> parts.objects().router().route(member, reader);
      case REGISTRATION -> parts.objects().registrations().register(member, reader.registration());
      case CLOCK -> {
        if (!restoring.isStale(member.link())) {
          timekeeper().report(member, reader.clock(federation().timeType()));
        }
      }
      default -> throw new IllegalArgumentException("a " + frame + " message from a federate");
    }
  }

  void endCycle(long nowNs) {
    parts.endCycle();
    if (!restoring.inProgress()) {
      saving.advance();
    }
  }

  private Parts newParts(String name, ObjectModel model, TimeType timeType) {
    Federation federation = new Federation(name, model, timeType, outbound);
    Calls<Member> calls = federation.calls();
    calls.on(
        RequestSave.class,
        (caller, request) -> {
          requireNoSave();
          requireNoRestore();
          saving.request(caller, request);
        });
    calls.on(
        RequestRestore.class,
        (caller, request) -> {
          requireNoSave();
          restoring.request(caller, request);
        });
    calls.on(Progress.class, this::progress);
    calls.on(StatePart.class, saving::part);
    calls.on(AbortSave.class, (caller, message) -> saving.abort());
    calls.on(QuerySave.class, (caller, message) -> saving.query(caller));
    calls.on(AbortRestore.class, (caller, message) -> restoring.abort());
    calls.on(QueryRestore.class, (caller, message) -> restoring.query(caller));
    return Parts.of(federation);
  }

  private void progress(Member member, Progress progress) {
    switch (progress.stage()) {
      case RESTORE_COMPLETE, RESTORE_FAILED, RESUMED -> restoring.progress(member, progress);
      default -> saving.progress(member, progress);
    }
  }

  private void requireNoSave() throws SaveInProgress {
    if (saving.inProgress()) {
      throw new SaveInProgress(Limits.quote(federation().name()) + " is being saved");
    }
  }

  private void requireNoRestore() throws RestoreInProgress {
    if (restoring.inProgress()) {
      throw new RestoreInProgress(Limits.quote(federation().name()) + " is being restored");
    }
  }
}
