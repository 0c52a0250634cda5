package org.tactus.plus.rollback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.time.HLAinteger64Time;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StateCaptureTest {
  @RegisterExtension final Scene scene = new Scene();
  private final Member peer = scene.peer;

  @Test
  @SuppressWarnings({"UnusedMethod", "EffectivelyPrivate"}) // The manager finds them by name.
  void methodsAreFoundByNameAndMayTakeTheTime() throws Exception {
    List<String> calls = new ArrayList<>();
    Looping federate =
        new Looping() {
          public String[] getState(HLAinteger64Time time) {
            calls.add("get " + time.getValue());
            return heard.toArray(String[]::new);
          }

          public void setState(String[] state, double time) {
            calls.add("set " + time);
            heard = new ArrayList<>(List.of(state));
          }
        };

    assertRollsBack(scene.optimistic(federate));
    assertThat(calls).containsSubsequence("get 0", "get 10", "set 10.0");
  }

  @Test
  void aGetStateThatReturnsTheLiveObjectIsCopied() throws Exception {
    assertRollsBack(
        scene.optimistic(
            new Ledger() {
              @Override
              public Object getState() {
                return heard;
              }
            }));
  }

  @Test
  void markedFieldsAreCopiedInDepthWithTheirAliasesAndHandles() throws Exception {
    class Marked extends Looping {
      @Checkpointed Map<ObjectClassHandle, List<String>> byClass = new HashMap<>();
      @Checkpointed List<String> alias = new ArrayList<>();
      @Checkpointed Random random = new Random(1);
      @Checkpointed List<Integer> constants = Collections.unmodifiableList(Arrays.asList(1, 2));
      @Checkpointed AttributeHandleSet attributes;
      @Checkpointed List<RTIambassador> ambassadors = new ArrayList<>();
      @Checkpointed AtomicLong sum = new AtomicLong();

      @Override
      void hear(String note) throws RTIexception {
        byClass.computeIfAbsent(account(), type -> alias).add(note);
        sum.addAndGet(random.nextInt());
        attributes = attributes("Balance");
        ambassadors.add(rti);
        heard = alias;
      }
    }
    Marked federate = scene.optimistic(new Marked());

    assertRollsBack(federate);
    assertThat(federate.sum.get()).isEqualTo(new Random(1).ints(3).asLongStream().sum());
    assertThat(federate.ambassadors).containsExactly(federate.rti, federate.rti, federate.rti);
    assertThat(federate.constants).containsExactly(1, 2);
    assertThat(federate.attributes).isEqualTo(federate.attributes("Balance"));
  }

  @Test
  void anAdapterSuppliesTheAmbassadorThatHasTheState() throws Exception {
    Ledger ledger = new Ledger();
    InvocationHandler forward =
        (proxy, method, arguments) ->
            method.getName().equals("get") ? ledger : method.invoke(ledger, arguments);
    Object adapter =
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {FederateAmbassador.class, Supplier.class},
            forward);
    scene.join(
        ledger,
        Rollback.wrap(Scene.plain(), Scene.OPTIONS),
        (FederateAmbassador) adapter,
        CallbackModel.HLA_EVOKED);

    assertRollsBack(scene.inTime(ledger));
  }

  @Test
  void aFederateWithNoWayToCaptureItsStateIsRefusedAtJoin() {
    Looping federate = new Looping();

    assertThatThrownBy(() -> scene.optimistic(federate))
        .isInstanceOf(RTIinternalError.class)
        .hasMessageContainingAll(
            "Looping",
            "implement Checkpointable",
            "getState()",
            "setState(Object)",
            "@Checkpointed");
    assertThatThrownBy(federate::account).isInstanceOf(FederateNotExecutionMember.class);
  }

  @Test
  void aFinalMarkedFieldAndAnIrreversibleFederateAreRefusedAtJoin() {
    class Fixed extends Looping {
      @SuppressWarnings("unused")
      @Checkpointed
      final List<String> orders = new ArrayList<>();
    }

    assertThatThrownBy(() -> scene.optimistic(new Fixed()))
        .hasMessageContainingAll("orders", "final");
    assertThatThrownBy(
            () ->
                scene.optimistic(
                    new Ledger(), Scene.OPTIONS.saving(RollbackOptions.Saving.REVERSE)))
        .hasMessageContaining("must implement Reversible");
  }

  @Test
  void aFieldThatKryoCannotCopyIsNamed() throws Exception {
    class Closed extends Looping {
      @SuppressWarnings("unused")
      @Checkpointed
      SplittableRandom random = new SplittableRandom(1);
    }
    scene.optimistic(new Closed());
    peer.send("a", 10);

    assertThatThrownBy(scene::settle)
        .isInstanceOf(RTIinternalError.class)
        .hasMessageContaining("SplittableRandom");
  }

  @ParameterizedTest
  @ValueSource(strings = {"getState", "setState"})
  void whenCaptureThrowsTheCallerGetsTheCauseAndOnlyCommittedMessagesRemain(String broken)
      throws Exception {
    RuntimeException cause = new IllegalStateException("disk full");
    Set<String> failing = new HashSet<>();
    Ledger ledger =
        scene.optimistic(
            new Ledger() {
              @Override
              public Object getState() {
                failIf("getState");
                return super.getState();
              }

              @Override
              public void setState(Object state) {
                failIf("setState");
                super.setState(state);
              }

              private void failIf(String method) {
                if (failing.contains(method)) {
                  throw cause;
                }
              }
            });
    Member conservative = scene.conservative();
    List.of(10L, 20L, 40L)
        .forEach(time -> ledger.agenda.put(time, () -> ledger.send("from " + time, time + 50)));
    peer.advanceTo(15);
    scene.settle();

    failing.add(broken);
    peer.send("straggler", 30);
    assertThatThrownBy(ledger::turn)
        .isInstanceOf(RTIinternalError.class)
        .hasMessageContaining(broken)
        .cause()
        .isSameAs(cause);
    assertThatThrownBy(() -> ledger.send("more", 200)).hasMessageContaining("can only resign");
    ledger.rti.resignFederationExecution(ResignAction.NO_ACTION);
    peer.advanceTo(Member.END);
    conservative.turn();

    assertThat(conservative.heard).containsExactly("straggler@30", "from 10@60");
  }

  @Test
  void theCheckModeNamesAFieldLeftOutOfTheState() throws Exception {
    class Till {
      long takings;
    }
    class Forgetful extends Ledger {
      final Till till = new Till();
      long overwritten;
    }
    peer.rti.disableTimeRegulation();
    Forgetful federate = scene.optimistic(new Forgetful(), Scene.OPTIONS.check(true));
    federate.atEveryGrant = () -> federate.overwritten = federate.now;
    federate.agenda.put(10L, () -> federate.heard.add("captured"));
    federate.agenda.put(20L, () -> federate.till.takings += 5);

    assertThatThrownBy(federate::turn)
        .isInstanceOf(RTIinternalError.class)
        .hasMessageContainingAll("20", "Missing from the state", ": till.takings.")
        .hasMessageNotContainingAny("heard", "overwritten");
  }

  @Test
  void theCheckModeNamesAFieldThatChangesAMessage() throws Exception {
    class Forgetful extends Ledger {
      final Random dice = new Random(1);
    }
    Forgetful federate = scene.optimistic(new Forgetful(), Scene.OPTIONS.check(true));
    federate.agenda.put(10L, () -> federate.send("roll " + federate.dice.nextInt(), 20));

    assertThatThrownBy(federate::turn).hasMessageContainingAll("different call", ": dice.");
  }

  @Test
  void theCheckModeReplaysEveryEventOfACompleteFederateAndSendsOnce() throws Exception {
    peer.rti.disableTimeRegulation();
    Ledger ledger = scene.optimistic(new Ledger(), Scene.OPTIONS.check(true));
    List.of(10L, 20L)
        .forEach(
            time ->
                ledger.agenda.put(
                    time,
                    () -> {
                      ledger.heard.add("own@" + time);
                      ledger.send("sent", time + 1);
                    }));
    scene.settle();

    assertThat(ledger.heard).containsExactly("own@10", "own@20");
    assertThat(ledger.manager().statistics().replayed()).isEqualTo(2);
    assertThat(scene.observed()).containsExactly("sent@11", "sent@21");
  }

  private void assertRollsBack(Looping federate) throws RTIexception {
    peer.send("a", 10);
    peer.send("c", 30);
    scene.settle();
    peer.send("b", 20);
    scene.finish();

    assertThat(federate.heard).containsExactly("a@10", "b@20", "c@30");
    assertThat(federate.manager().statistics().rollbacks()).isEqualTo(1);
  }
}
