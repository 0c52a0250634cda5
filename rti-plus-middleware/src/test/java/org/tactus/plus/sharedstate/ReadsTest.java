package org.tactus.plus.sharedstate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.InTimeAdvancingState;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.RTIexception;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tactus.plus.fixture.Member;
import org.tactus.plus.fixture.PairScenario;

class ReadsTest extends PairScenario {
  @ParameterizedTest
  @EnumSource(ReadMode.class)
  void aReadWaitsUntilTheOwnerCanNoLongerWriteAtItsTime(ReadMode mode) throws RTIexception {
    start(mode);
    advanceBoth(5);
    reader.read("depot");
    reader.request(6);
    federation.quiesce();
    assertThat(reader.heard).last().isEqualTo("grant@5");
    assertThat(reader.rti.queryLogicalTime()).isEqualTo(reader.time(5));
    assertThatThrownBy(() -> reader.request(7)).isInstanceOf(InTimeAdvancingState.class);

    owner.write("depot", "early", 5);
    owner.write("depot", "last");
    owner.write("depot", "future", 6);
    owner.request(6);
    reader.awaitLine("grant@6");
    assertThat(reader.heard("@")).containsExactly("grant@5", "depot.Level=last@5", "grant@6");
  }

  @ParameterizedTest
  @EnumSource(ReadMode.class)
  void aReadAheadIsAnsweredInTimestampOrderDuringTheAdvance(ReadMode mode) throws RTIexception {
    start(mode, 2);
    reader.read("depot", 20);
    reader.request(30);
    owner.ping(10);
    owner.ping(25);
    owner.advance(20);
    owner.write("depot", "second");
    owner.advance(30);
    reader.awaitLine("grant@30");
    assertThat(reader.heard("@"))
        .containsExactly("ping@10", "depot.Level=second@20", "ping@25", "grant@30");
  }

  @ParameterizedTest
  @EnumSource(ReadMode.class)
  void aReadInACallbackIsAtTheMessagesTime(ReadMode mode) throws RTIexception {
    start(mode, 2);
    owner.write("depot", "second", 4);
    owner.write("depot", "third", 6);
    owner.ping(5);
    owner.ping(8);
    reader.onMessage =
        () -> {
          reader.onMessage = () -> {};
          reader.read("depot");
        };
    advanceBoth(10);
    assertThat(reader.heard("@"))
        .containsExactly("ping@5", "depot.Level=second@5", "ping@8", "grant@10");
  }

  @ParameterizedTest
  @EnumSource(ReadMode.class)
  void anOwnerThatWaitsForItsNextMessageAnswers(ReadMode mode) throws RTIexception {
    start(mode);
    owner.rti.nextMessageRequest(owner.time(1000));
    reader.advance(50);
    reader.read("depot");
    assertThat(reader.awaitLine("=")).isEqualTo("depot.Level=first@50");
    assertThat(owner.heard("@")).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(ReadMode.class)
  void federatesThatKeepZeroLookaheadWorkAsBefore(ReadMode mode) throws RTIexception {
    start(mode, 0);
    owner.rti.nextMessageRequestAvailable(owner.time(1000));
    reader.awaitGrant(() -> reader.rti.timeAdvanceRequestAvailable(reader.time(50)));
    reader.read("depot");
    reader.awaitGrant(() -> reader.rti.nextMessageRequestAvailable(reader.time(1000)));
    assertThat(reader.heard("@")).containsExactly("grant@50", "depot.Level=first@50", "grant@50");
  }

  @ParameterizedTest
  @EnumSource(ReadMode.class)
  void mutualReadsSeeWhatWasWrittenBeforeTheyBegan(ReadMode mode) throws RTIexception {
    start(mode);
    reader.register("shop");
    reader.write("shop", "before");
    owner.read("shop");
    reader.read("depot");
    reader.awaitLine("=");
    reader.write("shop", "after");
    reader.request(1);
    owner.awaitLine("=");
    assertThat(reader.heard("=")).containsExactly("depot.Level=first@0");
    assertThat(owner.heard("=")).containsExactly("shop.Level=before@0");
    assertThat(owner.counters().mutualReads()).isOne();
  }

  @ParameterizedTest
  @EnumSource(ReadMode.class)
  void anOwnerAtASynchronizationPointAnswersForItsLastTime(ReadMode mode) throws RTIexception {
    start(mode);
    owner.rti.registerFederationSynchronizationPoint("end", Member.NO_TAG);
    owner.awaitLine("announced end");
    owner.rti.synchronizationPointAchieved("end");
    reader.read("depot");
    assertThat(reader.awaitLine("=")).isEqualTo("depot.Level=first@0");
  }

  @ParameterizedTest
  @EnumSource(names = {"PULL_RO", "PUSH_RO", "ADAPTIVE"})
  void aGuaranteeAnswersReadsBelowItAndBindsTheOwner(ReadMode mode) throws RTIexception {
    start(mode);
    owner
        .plus()
        .guaranteeNoWriteBefore(owner.instance("depot"), owner.attributes("Level"), owner.time(8));
    reader.advance(7);
    reader.read("depot");
    assertThat(reader.awaitLine("=")).isEqualTo("depot.Level=first@7");
    assertThatThrownBy(() -> owner.write("depot", "x", 7))
        .isInstanceOf(InvalidLogicalTime.class)
        .hasMessageContainingAll("Level of 'depot'", "guaranteed no write before 8");
    assertThatThrownBy(() -> owner.write("depot", "x")).isInstanceOf(SharedStateException.class);

    reader.read("depot", 8);
    federation.quiesce();
    assertThat(reader.heard("=")).hasSize(1);
  }

  @Test
  void aClassReadCoversSubclassesAndLeavesOutOwnAndUnwrittenInstances() throws RTIexception {
    start(ReadMode.PULL_RO);
    ObjectClassHandle frozen = owner.rti.getObjectClassHandle("Stock.Frozen");
    owner.rti.publishObjectClassAttributes(frozen, owner.attributes("Level"));
    reader.rti.subscribeObjectClassAttributes(frozen, reader.attributes("Level"));
    owner.register("freezer", frozen);
    owner.write("freezer", "ice");
    owner.register("empty");
    reader.register("shop");
    reader.write("shop", "own");
    reader.instance("empty");
    reader
        .plus()
        .requestClassAttributeValueUpdate(reader.stock, reader.attributes("Level"), reader.time(0));
    advanceBoth(1);
    assertThat(reader.heard("=")).containsExactly("depot.Level=first@0", "freezer.Level=ice@0");
  }

  @ParameterizedTest
  @EnumSource(ReadMode.class)
  void aRetractedWriteOrDeletionIsNeverRead(ReadMode mode) throws RTIexception {
    start(mode);
    owner.rti.retract(owner.write("depot", "retracted", 20).handle);
    owner.rti.retract(
        owner.rti.deleteObjectInstance(owner.instance("depot"), Member.NO_TAG, owner.time(25))
            .handle);
    advanceBoth(30);
    reader.read("depot");
    advanceBoth(31);
    assertThat(reader.heard("=")).containsExactly("depot.Level=first@30");
  }

  @Test
  void aReaderThatIsBehindOutlivesTheOwner() throws RTIexception {
    start(ReadMode.PULL_RO);
    owner.write("depot", "second", 3);
    owner.advance(9);
    owner.rti.resignFederationExecution(ResignAction.UNCONDITIONALLY_DIVEST_ATTRIBUTES);
    reader.advance(8);
    reader.read("depot");
    assertThat(reader.awaitLine("=")).isEqualTo("depot.Level=second@8");
  }

  @Test
  void aLateJoinerInheritsTheHistoryOfAnUnownedAttribute() throws RTIexception {
    start(ReadMode.PULL_RO);
    owner.advance(5);
    owner.rti.unconditionalAttributeOwnershipDivestiture(
        owner.instance("depot"), owner.attributes("Level"));
    Member heir = federation.join(ReadMode.PULL_RO);
    heir.rti.attributeOwnershipAcquisition(
        heir.instance("depot"), heir.attributes("Level"), Member.NO_TAG);
    heir.awaitLine("acquired");
    federation.quiesce();
    assertThatThrownBy(() -> heir.write("depot", "x", 4))
        .isInstanceOf(InvalidLogicalTime.class)
        .hasMessageContaining("before 5");
    heir.write("depot", "second", 7);
    heir.advance(9);
    reader.read("depot", 6);
    reader.read("depot", 7);
    reader.awaitLine("@7");
    assertThat(reader.heard("=")).containsExactly("depot.Level=first@6", "depot.Level=second@7");
  }

  @Test
  void anOwnerThatNobodyRelievesGoesOnPushing() throws RTIexception {
    start(ReadMode.PUSH_RO);
    assertThat(
            owner.rti.attributeOwnershipDivestitureIfWanted(
                owner.instance("depot"), owner.attributes("Level")))
        .isEmpty();
    owner.write("depot", "second", 2);
    owner.advance(5);
    federation.quiesce();
    reader.read("depot", 3);
    assertThat(reader.awaitLine("=")).isEqualTo("depot.Level=second@3");
    assertThat(reader.counters().requestsSent()).isZero();
  }
}
