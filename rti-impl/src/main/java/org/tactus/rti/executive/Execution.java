package org.tactus.rti.executive;

import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.FederateNameAlreadyInUse;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tactus.fom.model.FomModule;
import org.tactus.fom.model.ObjectModel;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.executive.federation.Calls;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.executive.mom.Managed;
import org.tactus.rti.executive.save.Restoring;
import org.tactus.rti.executive.save.SaveStore;
import org.tactus.rti.executive.save.Saveable;
import org.tactus.rti.executive.save.Saving;
import org.tactus.rti.executive.time.Timekeeper;
import org.tactus.rti.link.Outbound;
import org.tactus.rti.wire.FederationMessages.Join;
import org.tactus.rti.wire.FrameReader;
import org.tactus.rti.wire.Limits;
import org.tactus.rti.wire.MomMessages.Expelled;
import org.tactus.rti.wire.RecordCodec;
import org.tactus.rti.wire.SaveMessages.AbortRestore;
import org.tactus.rti.wire.SaveMessages.AbortSave;
import org.tactus.rti.wire.SaveMessages.Progress;
import org.tactus.rti.wire.SaveMessages.QueryRestore;
import org.tactus.rti.wire.SaveMessages.QuerySave;
import org.tactus.rti.wire.SaveMessages.RequestRestore;
import org.tactus.rti.wire.SaveMessages.RequestSave;
import org.tactus.rti.wire.SaveMessages.StatePart;

/** One federation execution that has a time type: its parts, and the protocols that save them. */
public final class Execution implements Saveable, Managed {
  private final Outbound outbound;
  private final Saving saving;
  private final Restoring restoring;

  /** By link, since a restore may give a process the part of another federate. */
  private final Map<Integer, Profile> profiles = new HashMap<>();

  private Parts parts;

  Execution(String name, ObjectModel model, TimeType timeType, Outbound outbound, SaveStore store) {
    this.outbound = outbound;
    saving = new Saving(this, store);
    restoring = new Restoring(this, store);
    parts = newParts(name, model, timeType);
    parts.mom().start();
  }

  /** The running parts. A restore replaces them, so do not keep them. */
  public Parts parts() {
    return parts;
  }

  @Override
  public Saving saving() {
    return saving;
  }

  @Override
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

  @Override
  public Profile profile(Member member) {
    return Objects.requireNonNull(profiles.get(member.link()));
  }

  @Override
  public void expel(Member member, ResignAction action) {
    federation().tell(member, new Expelled());
    resign(member, action);
  }

  Member add(Client client, Join request, List<FomModule> modules) {
    List<Source> sources =
        modules.stream().map(each -> new Source(each.designator(), each.text().intern())).toList();
    profiles.put(client.link, new Profile(client.peer.host(), sources));
    return federation().add(client.link, request.name(), request.type());
  }

  /** 4.1.5: reports the loss of a member, and then resigns it. */
  void lose(Member member, String fault) {
    parts.mom().lost(member, fault);
    resign(member, federation().directive());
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
    profiles.remove(member.link());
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
    parts.endCycle(nowNs);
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
    return Parts.of(federation, this);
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
