package org.tactus.plus.models;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIexception;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionService;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import org.tactus.plus.fixture.Federation;
import org.tactus.plus.fixture.Member;
import org.tactus.plus.models.Model.Actor;
import org.tactus.plus.models.Model.Delete;
import org.tactus.plus.models.Model.Get;
import org.tactus.plus.models.Model.Give;
import org.tactus.plus.models.Model.Ping;
import org.tactus.plus.models.Model.Promise;
import org.tactus.plus.models.Model.Put;
import org.tactus.plus.models.Model.Slot;
import org.tactus.plus.models.Model.Step;
import org.tactus.plus.models.Model.Take;
import org.tactus.plus.sharedstate.ReadMode;
import org.tactus.plus.sharedstate.SharedStateOptions;

/** Runs a model on an RTI, with a thread for each federate. */
final class FederatedRun {
  private final Model model;
  private final IntFunction<ReadMode> modes;
  private final Federation federation;
  private final CountDownLatch founded;
  private final CountDownLatch admitted = new CountDownLatch(1);
  private final CountDownLatch arrived = new CountDownLatch(1);
  private final CountDownLatch finished;

  private FederatedRun(Model model, IntFunction<ReadMode> modes, Federation federation) {
    this.model = model;
    this.modes = modes;
    this.federation = federation;
    founded =
        new CountDownLatch((int) model.actors().stream().filter(actor -> !actor.late()).count());
    finished = new CountDownLatch(model.actors().size());
  }

  /** Returns the federates, with all that they heard. */
  static List<Member> run(Model model, IntFunction<ReadMode> modes, ExecutorService threads)
      throws Exception {
    try (Federation federation = new Federation(model.timeType())) {
      FederatedRun run = new FederatedRun(model, modes, federation);
      CompletionService<Member> service = new ExecutorCompletionService<>(threads);
      List<Future<Member>> futures =
          model.actors().stream().map(actor -> service.submit(() -> run.play(actor))).toList();
      List<Member> members = new ArrayList<>();
      try {
        for (int i = 0; i < futures.size(); i++) {
          service.take().get();
        }
        for (Future<Member> future : futures) {
          members.add(future.get());
        }
      } catch (ExecutionException e) {
        throw new AssertionError("The federates heard:\n" + federation, e.getCause());
      } finally {
        futures.forEach(future -> future.cancel(true));
      }
      return members;
    }
  }

  private Member play(Actor actor) throws RTIexception, InterruptedException {
    if (actor.late()) {
      admitted.await();
    }
    SharedStateOptions options =
        Federation.options(modes.apply(actor.index()))
            .withWritesPerRead(1)
            .withForwardWrites(model.seed() % 2 == 0)
            .withOwnerTimeout(Duration.ofMinutes(1));
    Member member =
        federation.joinAlone(
            Federation.sharing(options),
            actor.immediate() ? CallbackModel.HLA_IMMEDIATE : CallbackModel.HLA_EVOKED);
    member.keepTime(actor.lookahead()).register("s" + actor.index());
    (actor.late() ? arrived : founded).countDown();
    founded.await();
    Player player = new Player(actor, member);
    for (Map.Entry<Integer, List<Step>> at : actor.script().entrySet()) {
      player.advance(at.getKey());
      for (Step step : at.getValue()) {
        player.take(step);
      }
    }
    player.advance(model.endTime());
    finished.countDown();
    member.await(() -> finished.getCount() == 0);
    return member;
  }

  private final class Player {
    private final Actor actor;
    private final Member member;
    private final RTIambassador rti;
    private int reads;

    Player(Actor actor, Member member) {
      this.actor = actor;
      this.member = member;
      rti = member.rti;
    }

    void advance(long time) throws RTIexception {
      LogicalTime<?, ?> target = member.time(time);
      while (member.now < time) {
        member.awaitGrant(
            () -> {
              switch (actor.advanceKind()) {
                case 0 -> rti.timeAdvanceRequest(target);
                case 1 -> rti.timeAdvanceRequestAvailable(target);
                case 2 -> rti.nextMessageRequest(target);
                default -> rti.nextMessageRequestAvailable(target);
              }
            });
      }
    }

    private ObjectInstanceHandle instance(Slot slot) throws RTIexception {
      return member.instance(slot.instanceName());
    }

    private AttributeHandleSet attribute(Slot slot) throws RTIexception {
      return member.attributes(slot.attribute());
    }

    void take(Step step) throws RTIexception {
      if (step instanceof Put put) {
        put(put);
      } else if (step instanceof Get get) {
        get(get);
      } else if (step instanceof Promise promise) {
        member
            .plus()
            .guaranteeNoWriteBefore(
                instance(promise.slot()), attribute(promise.slot()), member.time(promise.until()));
      } else if (step instanceof Give give) {
        give(give.slot(), give.style());
      } else if (step instanceof Take take) {
        int before = member.heard("acquired").size();
        rti.attributeOwnershipAcquisition(
            instance(take.slot()),
            attribute(take.slot()),
            occasion().getBytes(StandardCharsets.UTF_8));
        member.await(() -> member.heard("acquired").size() > before);
      } else if (step instanceof Delete delete) {
        rti.deleteObjectInstance(
            member.instance("s" + delete.instance()), Member.NO_TAG, member.time(delete.time()));
      } else if (step instanceof Ping ping) {
        member.ping(ping.time());
      } else {
        admitted.countDown();
        member.await(() -> arrived.getCount() == 0);
      }
    }

    private String occasion() {
      return "at " + member.now + ".";
    }

    private void put(Put put) throws RTIexception {
      AttributeHandleValueMap values = member.values(put.value(), put.slot().attribute());
      if (put.stamped()) {
        rti.updateAttributeValues(
            instance(put.slot()), values, Member.NO_TAG, member.time(put.time()));
      } else {
        rti.updateAttributeValues(instance(put.slot()), values, Member.NO_TAG);
      }
    }

    private void get(Get get) throws RTIexception {
      for (Slot slot : get.slots()) {
        instance(slot);
      }
      for (Slot slot : get.slots()) {
        try {
          if (get.timed()) {
            member
                .plus()
                .requestObjectAttributeValueUpdate(
                    instance(slot), attribute(slot), member.time(member.now));
          } else {
            rti.requestAttributeValueUpdate(instance(slot), attribute(slot), Member.NO_TAG);
          }
          reads++;
        } catch (ObjectInstanceNotKnown deleted) {
          // The sequential run leaves out the same reads, or the lists of answers differ.
        }
      }
      if (get.waits()) {
        member.await(() -> member.heard("=").size() >= reads);
      }
    }

    private void give(Slot slot, int style) throws RTIexception {
      if (style == 0) {
        rti.unconditionalAttributeOwnershipDivestiture(instance(slot), attribute(slot));
      } else if (style == 1) {
        member.awaitLine("wanted " + occasion());
        assertThat(rti.attributeOwnershipDivestitureIfWanted(instance(slot), attribute(slot)))
            .hasSize(1);
      } else {
        member.awaitLine("wanted " + occasion());
        int before = member.heard("confirm").size();
        rti.negotiatedAttributeOwnershipDivestiture(instance(slot), attribute(slot), Member.NO_TAG);
        member.await(() -> member.heard("confirm").size() > before);
        rti.confirmDivestiture(instance(slot), attribute(slot), Member.NO_TAG);
      }
    }
  }
}
