package org.tactus.rti.hla2000;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516.AttributeHandle;
import hla.rti1516.AttributeHandleSet;
import hla.rti1516.AttributeHandleValueMap;
import hla.rti1516.FederateNotExecutionMember;
import hla.rti1516.InteractionClassHandle;
import hla.rti1516.ObjectClassHandle;
import hla.rti1516.ObjectInstanceHandle;
import hla.rti1516.ParameterHandleValueMap;
import hla.rti1516.jlc.ByteWrapper;
import hla.rti1516.jlc.HLAunicodeString;
import org.junit.jupiter.api.Test;
import org.tactus.rti.adapter.Member;
import org.tactus.rti.adapter.Member2000;
import org.tactus.rti.adapter.Scenarios;

@SuppressWarnings("unchecked") // The standard's sets and maps are raw.
class MomTest extends Scenarios {
  private static final String BASE = "HLAinteractionRoot.HLAmanager.HLAfederate.";

  private final Member2000 manager = stage.enter(new Member2000(stage));
  private final Member2000 target = stage.enter(new Member2000(stage));

  MomTest() throws Exception {}

  private static String text(byte[] bytes) {
    HLAunicodeString text = new Hla2000EncoderFactory().createHLAunicodeString();
    text.decode(new ByteWrapper(bytes));
    return text.getValue();
  }

  private AttributeHandleSet subscribe(ObjectClassHandle type, AttributeHandle attribute)
      throws Exception {
    AttributeHandleSet set = manager.rti.getAttributeHandleSetFactory().create();
    set.add(attribute);
    manager.rti.subscribeObjectClassAttributes(type, set);
    return set;
  }

  /** Returns parameters that name the target. */
  private ParameterHandleValueMap aboutTarget(InteractionClassHandle interaction) throws Exception {
    byte[] handle = new byte[target.handle.encodedLength()];
    target.handle.encode(handle, 0);
    ParameterHandleValueMap values = manager.rti.getParameterHandleValueMapFactory().create(2);
    values.put(manager.rti.getParameterHandle(interaction, "HLAfederate"), handle);
    manager.rti.publishInteractionClass(interaction);
    return values;
  }

  @Test
  void theFddIdIsOneString() throws Exception {
    ObjectClassHandle federation = manager.rti.getObjectClassHandle("HLAmanager.HLAfederation");
    AttributeHandle id = manager.rti.getAttributeHandle(federation, "HLAFDDID");
    manager.rti.requestAttributeValueUpdate(federation, subscribe(federation, id), Member.TAG);

    Object value =
        manager.hears("reflectAttributeValues").get(AttributeHandleValueMap.class).get(id);
    assertThat(text((byte[]) value)).endsWith("Tanks.fed");
    assertThat(manager.rti.getAttributeName(federation, id)).isEqualTo("HLAFDDID");
  }

  @Test
  void theRtiOwnsTheMomsAttributes() throws Exception {
    ObjectClassHandle type = manager.rti.getObjectClassHandle("HLAmanager.HLAfederation");
    AttributeHandle name = manager.rti.getAttributeHandle(type, "HLAfederationName");
    subscribe(type, name);
    var federation = manager.hears("discoverObjectInstance").get(ObjectInstanceHandle.class);
    manager.rti.queryAttributeOwnership(federation, name);

    assertThat(manager.hears("attributeIsOwnedByRTI").arguments())
        .containsExactly(federation, name);
  }

  @Test
  void synchronizationPointsAreRequestedOfAFederate() throws Exception {
    String reportName = BASE + "HLAreport.HLAreportSynchronizationPoints";
    InteractionClassHandle report = manager.rti.getInteractionClassHandle(reportName);
    InteractionClassHandle request =
        manager.rti.getInteractionClassHandle(BASE + "HLArequest.HLArequestSynchronizationPoints");
    manager.rti.registerFederationSynchronizationPoint("ready", null);
    manager.rti.subscribeInteractionClass(report);
    manager.rti.sendInteraction(request, aboutTarget(request), Member.TAG);

    Member.Heard heard = manager.hears("receiveInteraction");
    assertThat(manager.rti.getInteractionClassName(heard.get(InteractionClassHandle.class)))
        .isEqualTo(reportName);
    assertThat(
            manager.rti.getParameterName(
                report, manager.rti.getParameterHandle(report, "HLAfederate")))
        .isEqualTo("HLAfederate");
    assertThat(
            (byte[])
                heard
                    .get(ParameterHandleValueMap.class)
                    .get(manager.rti.getParameterHandle(report, "HLAsyncPoints")))
        .containsSequence(
            new Hla2000EncoderFactory().createHLAunicodeString("ready").toByteArray());
  }

  @Test
  void aFederateThatAManagerResignedCanJoinAgain() throws Exception {
    ObjectClassHandle federates = manager.rti.getObjectClassHandle("HLAmanager.HLAfederate");
    subscribe(federates, manager.rti.getAttributeHandle(federates, "HLAfederateHandle"));
    stage.settle();
    assertThat(manager.heard("discoverObjectInstance")).hasSize(2);
    InteractionClassHandle resign =
        manager.rti.getInteractionClassHandle(BASE + "HLAservice.HLAresignFederationExecution");
    ParameterHandleValueMap values = aboutTarget(resign);
    values.put(manager.rti.getParameterHandle(resign, "HLAresignAction"), new byte[] {0, 0, 0, 2});
    target.joined = false;
    manager.rti.sendInteraction(resign, values, Member.TAG);
    manager.hears("removeObjectInstance");

    refuses(FederateNotExecutionMember.class, () -> target.rti.enableTimeConstrained());
    stage.enter(target);
    manager.hears("discoverObjectInstance");
  }
}
