package org.tactus.plus.sharedstate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeFactoryFactory;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.net.URL;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.plus.RtiPlus;
import org.tactus.plus.fixture.Federation;
import org.tactus.plus.fixture.Member;
import org.tactus.plus.fixture.PairScenario;

class FaultsTest extends PairScenario {
  private static Federation.Wrapping throwing(SharedStateOptions options) {
    return (rti, member) -> RtiPlus.wrap(rti, options);
  }

  @ParameterizedTest
  @CsvSource({
    "Stok.Level, Stock.Level",
    "HLAobjectRoot.Stock.prise, Stock.Price",
    "Frozen.Price, Stock.Frozen.Price"
  })
  void anUnknownNameIsRefusedAtJoinWithTheNearest(String given, String nearest)
      throws RTIexception {
    RTIambassador rti =
        RtiPlus.wrap(Federation.newAmbassador(), SharedStateOptions.of(ReadMode.PUSH_RO, given));
    rti.connect(new NullFederateAmbassador(), CallbackModel.HLA_EVOKED, Federation.SETTINGS);
    assertThatThrownBy(
            () -> rti.joinFederationExecution("test", federation.name, new URL[] {Federation.FOM}))
        .isInstanceOf(SharedStateException.class)
        .hasMessageContainingAll("'" + given + "'", "the nearest is '" + nearest + "'");
    // It would throw if the federate were still joined.
    rti.disconnect();
  }

  @ParameterizedTest
  @EnumSource(ReadMode.class)
  void onlyTheOwnerWritesAndNeverInThePast(ReadMode mode) throws RTIexception {
    start(mode);
    advanceBoth(5);
    assertThatThrownBy(() -> reader.write("depot", "x", 5))
        .isInstanceOf(AttributeNotOwned.class)
        .hasMessageContaining("Level of 'depot'");
    assertThatThrownBy(() -> reader.write("depot", "x")).isInstanceOf(AttributeNotOwned.class);
    assertThatThrownBy(() -> owner.write("depot", "x", 4))
        .isInstanceOf(InvalidLogicalTime.class)
        .hasMessageContaining("before 5");
    reader.read("depot");
    advanceBoth(6);
    assertThat(reader.heard("=")).containsExactly("depot.Level=first@5");
  }

  @Test
  void anUpdateThatTheRtiRefusesIsNotHalfApplied() throws RTIexception {
    start(ReadMode.PULL_RO);
    assertThatThrownBy(
            () ->
                owner.rti.updateAttributeValues(
                    owner.instance("depot"),
                    owner.values("x", "Level", "Label"),
                    Member.NO_TAG,
                    owner.time(0)))
        .isInstanceOf(InvalidLogicalTime.class);
    reader.read("depot");
    advanceBoth(1);
    assertThat(reader.heard("=")).containsExactly("depot.Level=first@0");
  }

  @ParameterizedTest
  @EnumSource(ReadMode.class)
  void aReadFromAnOwnerWithNoWrapperFailsAndTheAdvanceGoesOn(ReadMode mode) throws RTIexception {
    start(federation.joinPlain(), federation.join(mode).keepTime(10));
    reader.read("depot");
    reader.advance(5);
    assertThat(reader.heard("@")).containsExactly("depot.Level=NO_WRAPPER@0", "grant@5");
  }

  @Test
  void anOwnerInLockStepCannotServeAFreeReader() throws RTIexception {
    start(
        federation.join(ReadMode.PULL_TSO).keepTime(10),
        federation.join(ReadMode.PULL_RO).keepTime(10));
    reader.read("depot");
    assertThat(reader.awaitLine("=")).isEqualTo("depot.Level=NO_WRAPPER@0");
    assertThat(reader.failures.get(0).message()).contains("pullTSO on both sides");
  }

  @Test
  void anOwnerThatSharesOtherAttributesSaysSo() throws RTIexception {
    start(
        federation.join(
            Federation.sharing(SharedStateOptions.of(ReadMode.PULL_RO, "Stock.Price")),
            CallbackModel.HLA_EVOKED),
        federation.join(ReadMode.PULL_RO));
    reader.read("depot");
    assertThat(reader.awaitLine("=")).isEqualTo("depot.Level=NOT_SHARED@0");
  }

  @ParameterizedTest
  @CsvSource({
    "PULL_TSO, DELETE_OBJECTS",
    "PULL_TSO, UNCONDITIONALLY_DIVEST_ATTRIBUTES",
    "PULL_RO, DELETE_OBJECTS",
    "PUSH_RO, UNCONDITIONALLY_DIVEST_ATTRIBUTES"
  })
  void anOpenReadFailsWhenTheOwnerResigns(ReadMode mode, ResignAction action) throws RTIexception {
    start(mode);
    reader.read("depot");
    federation.quiesce();
    owner.rti.resignFederationExecution(action);
    assertThat(reader.awaitLine("=")).isEqualTo("depot.Level=OWNER_GONE@0");
    reader.advance(20);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRemovalEndsTheInstancesOpenReads(boolean resigns) throws RTIexception {
    start(ReadMode.PUSH_RO);
    reader.rti.enableAsynchronousDelivery();
    reader.read("depot", 5);
    federation.quiesce();
    if (resigns) {
      owner.rti.resignFederationExecution(ResignAction.DELETE_OBJECTS);
    } else {
      owner.rti.deleteObjectInstance(owner.instance("depot"), Member.NO_TAG);
    }

    assertThat(reader.awaitLine("=")).isEqualTo("depot.Level=DELETED@5");
  }

  @Test
  void aRefusedResignLeavesTheOwnerServing() throws RTIexception {
    start(ReadMode.PUSH_RO);
    assertThatThrownBy(() -> owner.rti.resignFederationExecution(ResignAction.NO_ACTION))
        .isInstanceOf(FederateOwnsAttributes.class);
    owner.write("depot", "second");
    reader.read("depot");
    advanceBoth(1);
    assertThat(reader.heard("=")).containsExactly("depot.Level=second@0");
  }

  @Test
  void aReadEndsIfNobodyAcquiresTheAttributeOrItsOwnerKeepsNoTime() throws RTIexception {
    Federation.Wrapping hasty =
        Federation.sharing(
            Federation.options(ReadMode.PULL_RO).withOwnerTimeout(Duration.ofMillis(10)));
    start(
        federation.join(hasty, CallbackModel.HLA_EVOKED),
        federation.join(hasty, CallbackModel.HLA_EVOKED));
    reader.read("depot", 1);
    assertThat(reader.awaitLine("@1")).isEqualTo("depot.Level=OWNER_NOT_TIMED@1");
    owner.rti.unconditionalAttributeOwnershipDivestiture(
        owner.instance("depot"), owner.attributes("Level"));
    reader.read("depot", 2);
    assertThat(reader.awaitLine("@2")).isEqualTo("depot.Level=NO_OWNER@2");
  }

  @Test
  void aReadThatItsOwnerKeepsWaitingIsLoggedAndStaysOpen() throws RTIexception {
    List<String> warnings = new CopyOnWriteArrayList<>();
    Logger log = Logger.getLogger(Watchdog.class.getName());
    log.setFilter(entry -> !warnings.add(entry.getMessage()));
    try {
      SharedStateOptions hasty =
          Federation.options(ReadMode.PULL_RO).withOwnerTimeout(Duration.ofMillis(10));
      start(
          federation.join(ReadMode.PULL_RO).keepTime(10),
          federation.join(Federation.sharing(hasty), CallbackModel.HLA_EVOKED).keepTime(10));
      reader.read("depot", 3);
      reader.await(() -> !warnings.isEmpty());
      owner.advance(4);

      assertThat(reader.awaitLine("=")).isEqualTo("depot.Level=first@3");
      assertThat(warnings)
          .singleElement()
          .asString()
          .contains("Level of 'depot' at time 3 still waits");
    } finally {
      log.setFilter(null);
    }
  }

  @Test
  void aReadBeforeTheFirstWriteOrAfterTheDeletionFails() throws RTIexception {
    start(ReadMode.PULL_RO);
    reader
        .plus()
        .requestObjectAttributeValueUpdate(
            reader.instance("depot"), reader.attributes("Level", "Price"), reader.time(0));
    owner.advance(5);
    owner.rti.deleteObjectInstance(owner.instance("depot"), Member.NO_TAG);
    owner.advance(9);
    reader.read("depot", 4);
    reader.read("depot", 5);
    reader.awaitLine("@5");
    assertThat(reader.heard("="))
        .containsExactly(
            "depot.Level=first@0",
            "depot.Price=NO_VALUE@0",
            "depot.Level=first@4",
            "depot.Level=DELETED@5");
  }

  @Test
  void withNoListenerTheEvokeCallThrows() throws RTIexception {
    start(
        federation.joinPlain(),
        federation
            .join(throwing(Federation.options(ReadMode.PUSH_RO)), CallbackModel.HLA_EVOKED)
            .keepTime(10));
    reader.read("depot");
    SharedStateException thrown =
        catchThrowableOfType(SharedStateException.class, () -> reader.awaitLine("="));
    assertThat(thrown).hasMessageContainingAll("Level of 'depot'", "no RTI+ wrapper");
    assertThat(thrown.readFailure().orElseThrow().reason())
        .isEqualTo(ReadFailure.Reason.NO_WRAPPER);
    reader.advance(5);
  }

  @Test
  void withNoListenerAnImmediateFederateLosesItsConnection() throws RTIexception {
    start(
        federation.joinPlain(),
        federation.join(
            throwing(Federation.options(ReadMode.PUSH_RO)), CallbackModel.HLA_IMMEDIATE));
    reader.read("depot");
    assertThat(reader.awaitLine("lost")).contains("Level of 'depot'", "no RTI+ wrapper");
    assertThatThrownBy(() -> reader.request(1)).isInstanceOf(NotConnected.class);
  }

  @Test
  void misusedReadsAreRefusedAtOnce() throws RTIexception {
    start(federation.join(ReadMode.PULL_TSO), federation.join(ReadMode.PULL_TSO));
    ObjectInstanceHandle depot = reader.instance("depot");
    assertThatThrownBy(() -> reader.read("depot"))
        .hasMessageContaining("both time regulating and time constrained");
    assertThatThrownBy(
            () ->
                reader
                    .plus()
                    .requestObjectAttributeValueUpdate(
                        depot, reader.attributes("Label"), reader.time(0)))
        .hasMessageContaining("Stock.Label is not shared");
    LogicalTime<?, ?> real =
        LogicalTimeFactoryFactory.getLogicalTimeFactory(HLAfloat64TimeFactory.class).makeTime(1);
    assertThatThrownBy(
            () ->
                reader
                    .plus()
                    .requestObjectAttributeValueUpdate(depot, reader.attributes("Level"), real))
        .isInstanceOf(InvalidLogicalTime.class)
        .hasMessageContaining("HLAinteger64Time");
  }

  @Test
  void aSaveIsRefusedOrFailedButNeverHangs() throws RTIexception {
    start(federation.join(ReadMode.PULL_RO), federation.joinPlain());
    assertThatThrownBy(() -> owner.rti.requestFederationSave("one"))
        .hasMessageContaining("cannot be saved");
    reader.rti.requestFederationSave("two");
    reader.awaitLine("not saved");
    owner.awaitLine("not saved");
    owner.advance(1);
  }

  /** The failure comes in receive order, and so does not end the step that waits for an answer. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anOwnerInLockStepGoesOnAnsweringAfterItsOwnReadFailed(boolean firstAsksForItsOwnTime)
      throws RTIexception {
    federation.joinPlain().register("plain");
    start(
        federation.join(ReadMode.PULL_TSO).keepTime(10),
        federation.join(ReadMode.PULL_TSO).keepTime(1));
    reader.read("depot");
    federation.quiesce();
    owner.read("plain");
    owner.awaitLine("NO_WRAPPER");
    if (firstAsksForItsOwnTime) {
      owner.awaitGrant(() -> owner.rti.nextMessageRequestAvailable(owner.time(0)));
    }
    owner.rti.nextMessageRequest(owner.time(5));
    assertThat(reader.awaitLine("=")).isEqualTo("depot.Level=first@0");
    reader.advance(5);
    owner.awaitLine("grant@5");
  }

  @Test
  void aSaveFailsWhileAReadHoldsBackItsReader() throws RTIexception {
    start(ReadMode.PULL_RO);
    Member plain = federation.joinPlain();
    reader.read("depot", 0);
    reader.request(50);
    federation.quiesce();
    plain.rti.requestFederationSave("one");
    owner.rti.nextMessageRequest(owner.time(50));
    plain.awaitLine("not saved");
    reader.awaitLine("grant@50");
    assertThat(reader.heard("=")).containsExactly("depot.Level=first@0");
  }
}
