package org.tactus.plus.sharedstate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.AsynchronousDeliveryAlreadyDisabled;
import hla.rti1516e.exceptions.CallNotAllowedFromWithinCallback;
import hla.rti1516e.exceptions.RTIexception;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mockito.Mockito;
import org.tactus.plus.RtiPlus;
import org.tactus.plus.fixture.Federation;
import org.tactus.plus.fixture.Member;
import org.tactus.plus.fixture.PairScenario;

class TransparencyTest extends PairScenario {
  @ParameterizedTest
  @EnumSource(ReadMode.class)
  void aPlainSubscriberGetsEachWriteAsEarlyAsTheLookaheadAllows(ReadMode mode) throws RTIexception {
    start(federation.join(mode).keepTime(10), federation.joinPlain().keepTime(10));
    owner.write("depot", "now", 0);
    owner.write("depot", "later", 15);
    owner.request(21);
    reader.advance(20);
    assertThat(reader.heard("="))
        .containsExactly("depot.Level=first", "depot.Level=now@10", "depot.Level=later@15");
    assertThat(owner.rti.queryLookahead()).isEqualTo(owner.interval(10));
  }

  @Test
  void withoutForwardingAPlainSubscriberGetsNoWrites() throws RTIexception {
    start(
        federation.join(
            Federation.sharing(Federation.options(ReadMode.PULL_RO).withForwardWrites(false)),
            CallbackModel.HLA_EVOKED),
        federation.joinPlain());
    assertThat(reader.heard("=")).isEmpty();
  }

  @Test
  void attributesThatAreNotSharedPassThrough() throws RTIexception {
    start(ReadMode.PUSH_RO);
    owner.rti.updateAttributeValues(
        owner.instance("depot"),
        owner.values("x", "Level", "Label"),
        Member.NO_TAG,
        owner.time(10));
    advanceBoth(10);
    assertThat(reader.heard("=")).containsExactly("depot.Label=x@10");
  }

  @Test
  void theFederateDoesNotSeeThatDeliveryIsAsynchronous() throws RTIexception {
    start(ReadMode.PULL_RO);
    owner.ping();
    federation.quiesce();
    assertThat(reader.heard("ping")).isEmpty();
    assertThatThrownBy(reader.rti::disableAsynchronousDelivery)
        .isInstanceOf(AsynchronousDeliveryAlreadyDisabled.class);
    reader.advance(1);
    assertThat(reader.heard).endsWith("ping", "grant@1");

    owner.ping();
    reader.rti.enableAsynchronousDelivery();
    reader.await(() -> reader.heard("ping").size() == 2);
  }

  @Test
  void anOwnerWithCallbacksDisabledHearsNothingButStillAnswers() throws RTIexception {
    start(ReadMode.PULL_RO);
    owner.rti.disableCallbacks();
    owner.request(5);
    reader.read("depot");
    reader.awaitLine("first@0");
    assertThat(owner.heard("grant")).isEmpty();
    owner.rti.enableCallbacks();
    owner.awaitLine("grant@5");
  }

  @Test
  void anAdvanceThatAManagerOrdersIsGrantedAndLetsTheOwnerAnswer() throws RTIexception {
    start(ReadMode.PULL_RO);
    RTIambassador manager = federation.joinPlain().rti;
    InteractionClassHandle order =
        manager.getInteractionClassHandle(
            "HLAmanager.HLAfederate.HLAservice.HLAtimeAdvanceRequest");
    byte[] federate = new byte[owner.handle.encodedLength()];
    owner.handle.encode(federate, 0);
    ParameterHandleValueMap parameters = manager.getParameterHandleValueMapFactory().create(2);
    parameters.put(manager.getParameterHandle(order, "HLAfederate"), federate);
    parameters.put(
        manager.getParameterHandle(order, "HLAtimeStamp"),
        ByteBuffer.allocate(12).putInt(8).putLong(12).array());
    reader.ping(10);
    reader.advance(5);
    reader.read("depot");

    manager.publishInteractionClass(order);
    manager.sendInteraction(order, parameters, Member.NO_TAG);

    assertThat(reader.awaitLine("=")).isEqualTo("depot.Level=first@5");
    owner.awaitLine("grant@12");
    assertThat(owner.heard("@")).containsExactly("ping@10", "grant@12");
  }

  @Test
  void anAnswerIsACallbackLikeAnyOther() throws RTIexception {
    start(ReadMode.PUSH_RO);
    owner.advance(5);
    federation.quiesce();
    reader.read("depot");
    reader.read("depot");
    assertThat(reader.heard("=")).isEmpty();
    reader.onMessage =
        () ->
            assertThatThrownBy(() -> reader.rti.evokeCallback(0))
                .isInstanceOf(CallNotAllowedFromWithinCallback.class);
    assertThat(reader.rti.evokeCallback(0)).isTrue();
    assertThat(reader.heard("=")).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource(ReadMode.class)
  void noCallbackRevealsTheWrappersOwnClasses(ReadMode mode) throws RTIexception {
    FederateAmbassador federate = Mockito.mock(FederateAmbassador.class);
    RTIambassador rti = RtiPlus.wrap(Federation.newAmbassador(), Federation.options(mode));
    rti.connect(federate, CallbackModel.HLA_EVOKED, Federation.SETTINGS);
    rti.joinFederationExecution("test", federation.name);
    Member other = federation.join(mode);
    rti.evokeMultipleCallbacks(0, 10);
    other.rti.resignFederationExecution(ResignAction.NO_ACTION);
    rti.queryGALT();
    rti.evokeMultipleCallbacks(0, 10);
    rti.resignFederationExecution(ResignAction.NO_ACTION);
    rti.disconnect();
    Mockito.verifyNoInteractions(federate);
  }
}
