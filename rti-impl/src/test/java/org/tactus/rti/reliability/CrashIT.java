package org.tactus.rti.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.rti.host.ExecutiveServer;
import org.tactus.rti.host.Relay;
import org.tactus.rti.reliability.Worker.Progress;

/** What the others see when a federate or the executive is killed. */
class CrashIT {
  private static final int KILLS = Integer.getInteger("tactus.kills", 4);
  private static final int FIRST_SEED = Integer.getInteger("tactus.firstSeed", 0);
  private static final List<String> ROUTES = List.of("ipc", "udp", "remote");

  @RegisterExtension final Lab lab = new Lab();

  @Test
  void theOthersGoOnWheneverAFederateIsKilled() throws Exception {
    ExecutiveServer server = lab.server();
    Relay relay = lab.keep(new Relay(server.address()));
    List<Worker> survivors =
        List.of(
            new Worker("leader", true, server.designator()),
            new Worker("witness", false, server.designator() + ";transport=udp"));
    AtomicBoolean over = new AtomicBoolean();
    List<Future<?>> running = survivors.stream().<Future<?>>map(w -> run(w, over)).toList();
    lab.keep(() -> over.set(true));
    long[] slowestMs = new long[ROUTES.size()];

    for (int seed = FIRST_SEED; seed < FIRST_SEED + KILLS; seed++) {
      int route = seed % 10 == 2 ? 2 : seed % 2;
      String name = "victim " + seed;
      String designator =
          ROUTES.get(route).equals("remote")
              ? relay.designator() + ";timeout=3"
              : server.designator() + ";transport=" + ROUTES.get(route);
      Child victim = lab.puppet("worker", designator, name);
      victim.await("working");
      LockSupport.parkNanos(new Random(seed * 7919L).nextInt(50_000_000));
      assertThat(victim.process.isAlive()).as(victim.output()).isTrue();
      long killedNs = System.nanoTime();
      victim.kill();

      for (Worker survivor : survivors) {
        awaitWhile(running, name, survivor, () -> survivor.removed.contains(name));
        Progress then = survivor.progress();
        awaitWhile(running, name, survivor, () -> survivor.progress().isWellPast(then));
      }
      long tookMs = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - killedNs);
      slowestMs[route] = Math.max(slowestMs[route], tookMs);
      assertThat(survivors).allMatch(survivor -> survivor.lastSerials.containsKey(name));
    }
    Lab.report(
        KILLS,
        "kills,",
        survivors.get(0).failedSaves,
        "during a save; slowest recovery in ms by",
        ROUTES,
        Arrays.toString(slowestMs));
  }

  private static Future<?> run(Worker worker, AtomicBoolean over) {
    return Lab.inBackground(
        () -> {
          worker.await(over::get);
          return null;
        });
  }

  private static void awaitWhile(
      List<Future<?>> running, String victim, Worker survivor, BooleanSupplier done)
      throws Exception {
    try {
      Lab.await(() -> done.getAsBoolean() || running.stream().anyMatch(Future::isDone));
      for (Future<?> worker : running) {
        if (worker.isDone()) {
          worker.get();
        }
      }
    } catch (AssertionError | ExecutionException e) {
      throw new AssertionError("After the kill of " + victim + ": " + survivor, e);
    }
  }

  @ParameterizedTest
  @CsvSource({"DELETE_OBJECTS,ipc,removed", "UNCONDITIONALLY_DIVEST_ATTRIBUTES,udp,inherited"})
  void aKilledFederatesMessagesArriveAndThenItsDirectiveIsApplied(
      String directive, String transport, String outcome) throws Exception {
    String designator = lab.server().designator() + ";transport=" + transport;
    Heir heir = lab.keep(new Heir());
    heir.enter(Puppet.FEDERATION, "heir", designator);
    heir.listen();
    Child owner = lab.puppet("owner", designator, directive, 1000);
    owner.await("owning");

    owner.kill();

    heir.await(() -> heir.outcome != null);
    assertThat(heir.outcome).isEqualTo(outcome);
    assertThat(heir.letters).isEqualTo(1000);
  }

  /** Takes whatever attributes it is offered. */
  private static final class Heir extends Member {
    String outcome;

    Heir() throws RTIexception {}

    @Override
    public void requestAttributeOwnershipAssumption(
        ObjectInstanceHandle object, AttributeHandleSet offered, byte[] tag) {
      try {
        rti.attributeOwnershipAcquisitionIfAvailable(object, offered);
      } catch (RTIexception e) {
        fault = e.toString();
      }
    }

    @Override
    public void attributeOwnershipAcquisitionNotification(
        ObjectInstanceHandle object, AttributeHandleSet attributes, byte[] tag) {
      outcome = "inherited";
    }

    @Override
    public void removeObjectInstance(
        ObjectInstanceHandle object, byte[] tag, OrderType order, SupplementalRemoveInfo info) {
      outcome = "removed";
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ipc", "udp"})
  void whenTheExecutiveIsKilledEveryoneHearsAndCanConnectAgain(String transport) throws Exception {
    Lab.Executive executive = lab.serve("128m");
    String designator = executive.designator() + ";transport=" + transport;
    Member stalled = lab.member("Trial", "stalled", designator).listen();
    Member writer = lab.member("Trial", "writer", designator);
    Member asker = lab.keep(new Member());
    asker.model = CallbackModel.HLA_IMMEDIATE;
    asker.enter("Other", "asker", designator);
    Future<?> writing =
        Lab.inBackground(
            () -> {
              writer.sendLetters(Integer.MAX_VALUE, 10_000);
              return null;
            });
    executive.child().await("has stalled");
    executive.child().signal("STOP");
    Future<?> asking =
        Lab.inBackground(
            () -> {
              asker.rti.destroyFederationExecution("Other");
              return null;
            });

    executive.child().kill();

    assertThatThrownBy(writing::get).hasCauseInstanceOf(NotConnected.class);
    assertThatThrownBy(asking::get).hasCauseInstanceOf(NotConnected.class);
    String another = lab.server().designator() + ";transport=" + transport;
    for (Member member : List.of(stalled, writer, asker)) {
      member.await(() -> member.loss != null);
      assertThat(member.loss).contains("lost the executive");
      comeBack(member, another);
    }
  }

  private static void comeBack(Member member, String designator) throws RTIexception {
    member.enter("Afterwards", "returner", designator);
    member.roundTrip();
    member.close();
  }
}
