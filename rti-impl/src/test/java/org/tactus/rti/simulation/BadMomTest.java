package org.tactus.rti.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.tactus.fom.mim.StandardMim;
import org.tactus.fom.model.ObjectModel;
import org.tactus.fom.model.Parameter;
import org.tactus.rti.handle.AttributeId;
import org.tactus.rti.handle.AttributeSet;
import org.tactus.rti.handle.FederateId;
import org.tactus.rti.handle.InstanceId;
import org.tactus.rti.handle.InteractionClassId;
import org.tactus.rti.handle.ObjectClassId;
import org.tactus.rti.mom.Mim;
import org.tactus.rti.mom.MomData;

/** A MOM interaction that is malformed, or makes no sense, costs a report and nothing else. */
class BadMomTest {
  private static final ObjectModel MIM =
      new ObjectModel(StandardMim.module().tables(), StandardMim.module(), List.of());
  private static final String FAILURE = Mim.FEDERATE + ".HLAreport.HLAreportMOMexception";

  /** The parameters that may be left out, as interaction and parameter. */
  private static final Set<String> OPTIONAL =
      Set.of(
          "HLAsetSwitches.HLAconveyRegionDesignatorSets",
          "HLAsetSwitches.HLAconveyProducingFederate",
          "HLAunpublishObjectClassAttributes.HLAattributeList",
          "HLAunsubscribeObjectClassAttributes.HLAattributeList",
          "HLAsubscribeObjectClassAttributes.HLAactive",
          "HLAsubscribeInteractionClass.HLAactive",
          "HLAdeleteObjectInstance.HLAtag",
          "HLAdeleteObjectInstance.HLAtimeStamp",
          "HLArequestSynchronizationPointStatus.HLAsyncPointName");

  @RegisterExtension final QuietLog log = new QuietLog();

  private final List<Diarist> all = new ArrayList<>();
  private final List<ObjectInstanceHandle> instances = new ArrayList<>();
  private Network network;
  private Diarist boss;
  private Diarist worker;

  @Test
  void everyMalformedParameterOfEveryInteractionIsNamedInAReport() throws RTIexception {
    stage(1);
    for (String order : Mim.orders()) {
      for (Parameter parameter : MIM.interactionClass(order).parameters()) {
        byte[] good = sound(parameter);
        byte[] ones = new byte[good.length];
        Arrays.fill(ones, (byte) -1);
        byte[] longer = Arrays.copyOf(good, good.length + 4);
        longer[good.length + 3] = 1;
        for (byte[] bad :
            List.of(new byte[0], Arrays.copyOf(good, good.length - 1), ones, longer)) {
          Map<String, byte[]> values = sound(order);
          values.put(parameter.name(), bad);
          assertRefused(order, values, parameter.name() + " is ");
        }
        if (!OPTIONAL.contains(Mim.simpleName(order) + "." + parameter.name())) {
          Map<String, byte[]> values = sound(order);
          values.remove(parameter.name());
          assertRefused(order, values, parameter.name() + " is missing");
        }
      }
    }
  }

  @Test
  void zerosThatPadAValueToAWordAreNoFault() throws RTIexception {
    stage(1);
    worker.rti.registerFederationSynchronizationPoint("odd", new byte[0]);
    Actor.settle(network, all);
    byte[] label = MomData.text("odd");
    for (Diarist member : all) {
      boss.send(
          Mim.FEDERATE + ".HLAservice.HLAsynchronizationPointAchieved",
          Map.of(
              "HLAfederate", handleOf(member), "HLAlabel", Arrays.copyOf(label, label.length + 2)));
    }
    Actor.settle(network, all);
    assertThat(worker.diary).extracting(Diarist.Entry::callback).contains("federationSynchronized");
  }

  @Test
  void noOrderAtAnyMomentBreaksALinkOrTheFederation() {
    Seeds.each(
        20,
        seed -> {
          stage(seed);
          watchEverything();
          for (int step = 0; step < 400; step++) {
            try {
              act(network.random);
            } catch (RTIinternalError e) {
              throw new AssertionError(e);
            } catch (RTIexception refused) {
              // Orders, saves and restores change what a federate may call.
            }
            network.step();
            pick(network.random, all).rti.evokeCallback(0);
          }
          Actor.settle(network, all);
          assertThat(network.wires).extracting(wire -> wire.failure).containsOnlyNulls();
          assertThat(log.last()).doesNotContain("corrupt");
          for (Diarist member : all) {
            try {
              member.rti.resignFederationExecution(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
            } catch (FederateNotExecutionMember resignedByOrder) {
              // It is out already.
            }
          }
          boss.rti.destroyFederationExecution(Actor.FEDERATION);
        });
  }

  private void stage(long seed) throws RTIexception {
    network = new Network(seed, new Network.Disk());
    boss = new Diarist(network, "boss", "boss", Actor.INTEGER);
    worker = new Diarist(network, "worker", "worker", null);
    all.clear();
    all.addAll(List.of(boss, worker, new Diarist(network, "other", "worker", null)));
    instances.clear();
    for (Diarist member : all) {
      member.rti.publishObjectClassAttributes(member.unit, member.setOf(member.attributes));
      member.rti.subscribeObjectClassAttributes(member.unit, member.setOf(member.attributes));
      instances.add(member.rti.registerObjectInstance(member.unit));
    }
    for (String order : Mim.orders()) {
      boss.rti.publishInteractionClass(boss.rti.getInteractionClassHandle(order));
    }
    boss.rti.subscribeInteractionClass(boss.rti.getInteractionClassHandle(FAILURE));
    Actor.settle(network, all);
  }

  private void assertRefused(String order, Map<String, byte[]> values, String complaint)
      throws RTIexception {
    all.forEach(member -> member.diary.clear());
    boss.send(order, values);
    Actor.settle(network, all);
    assertThat(worker.diary).as(order).isEmpty();
    assertThat(boss.diary).as("%s where %s bad", order, complaint).hasSize(1);
    assertThat(textOf(reported("HLAservice"))).isEqualTo(order);
    assertThat(textOf(reported("HLAexception"))).as(order).contains(complaint);
    assertThat(reported("HLAparameterError")).as(order).isEqualTo(MomData.flag(true));
  }

  private byte[] reported(String parameter) throws RTIexception {
    List<Object> arguments = boss.diary.get(0).arguments();
    return ((ParameterHandleValueMap) arguments.get(1))
        .get(boss.rti.getParameterHandle((InteractionClassHandle) arguments.get(0), parameter));
  }

  private static String textOf(byte[] value) {
    return new String(value, 4, value.length - 4, StandardCharsets.UTF_16BE);
  }

  private Map<String, byte[]> sound(String order) {
    Map<String, byte[]> values = new HashMap<>();
    MIM.interactionClass(order).parameters().forEach(each -> values.put(each.name(), sound(each)));
    return values;
  }

  private byte[] sound(Parameter parameter) {
    return switch (parameter.name()) {
      case "HLAfederate" -> handleOf(worker);
      case "HLAobjectInstance" -> MomData.instance(((InstanceId) instances.get(1)).id());
      case "HLAobjectClass" -> MomData.objectClass(((ObjectClassId) boss.unit).id());
      case "HLAinteractionClass" ->
          MomData.interactionClass(((InteractionClassId) boss.event).id());
      case "HLAattribute" -> encode(boss.attributes.get(0));
      case "HLAattributeList" -> MomData.list(boss.attributes, BadMomTest::encode);
      case "HLAtimeStamp" -> MomData.time(boss.time(5));
      case "HLAlookahead" -> MomData.interval(boss.interval(1));
      case "HLAlabel", "HLAsyncPointName" -> MomData.text("ready");
      case "HLAtransportation" -> MomData.text("HLAbestEffort");
      case "HLAtag" -> new byte[] {0, 0, 0, 1, 'x'};
      default -> MomData.number(1);
    };
  }

  /** A value of the right form, which may name anything or nothing. */
  private byte[] wild(Parameter parameter, Random random) {
    int number = pick(random, List.of(-1, 0, 1, 2, 3, 4, 5, 6, 40, Integer.MAX_VALUE));
    return switch (parameter.name()) {
      case "HLAfederate" -> MomData.federate(number);
      case "HLAobjectInstance" -> MomData.instance(number);
      case "HLAobjectClass" -> MomData.objectClass(number);
      case "HLAinteractionClass" -> MomData.interactionClass(number);
      case "HLAattribute" -> encode(new AttributeId(number));
      case "HLAattributeList" ->
          MomData.list(
              random.nextInt(4) == 0 ? List.of() : List.of(new AttributeId(number)),
              BadMomTest::encode);
      case "HLAtimeStamp", "HLAlookahead" ->
          ByteBuffer.allocate(12)
              .putInt(8)
              .putLong(number == Integer.MAX_VALUE ? Long.MAX_VALUE : number)
              .array();
      case "HLAlabel", "HLAsyncPointName", "HLAtransportation" ->
          MomData.text("x".repeat(random.nextInt(3) * 1000));
      default -> ByteBuffer.allocate(4).putInt(number).array();
    };
  }

  private void watchEverything() throws RTIexception {
    for (String name : List.of(Mim.FEDERATE, Mim.FEDERATION)) {
      ObjectClassHandle type = boss.rti.getObjectClassHandle(name);
      AttributeSet attributes = new AttributeSet();
      for (var attribute : MIM.objectClass(name).attributes()) {
        if (!attribute.name().equals("HLAcurrentFDD")) {
          attributes.add(boss.rti.getAttributeHandle(type, attribute.name()));
        }
      }
      boss.rti.subscribeObjectClassAttributes(type, attributes);
    }
    boss.rti.subscribeInteractionClass(
        boss.rti.getInteractionClassHandle(Mim.FEDERATE + ".HLAreport"));
  }

  private void act(Random random) throws RTIexception {
    Diarist member = pick(random, all);
    switch (random.nextInt(40)) {
      case 0 -> member.rti.requestFederationSave("save");
      case 1 -> member.rti.requestFederationRestore("save");
      case 2 -> instances.add(member.rti.registerObjectInstance(member.unit));
      case 3 -> member.rti.registerFederationSynchronizationPoint("ready", new byte[0]);
      case 4 ->
          member.rti.attributeOwnershipAcquisition(
              pick(random, instances), member.setOf(member.attributes), new byte[0]);
      case 5 ->
          member.rti.negotiatedAttributeOwnershipDivestiture(
              pick(random, instances), member.setOf(member.attributes), new byte[0]);
      case 6 -> {
        var values = member.rti.getAttributeHandleValueMapFactory().create(1);
        values.put(pick(random, member.attributes), new byte[1]);
        member.rti.updateAttributeValues(
            pick(random, instances), values, new byte[0], member.time(40));
      }
      default -> order(member, random);
    }
  }

  private void order(Diarist target, Random random) throws RTIexception {
    String order = pick(random, Mim.orders());
    if (order.endsWith("HLAresignFederationExecution") && random.nextInt(4) > 0) {
      return;
    }
    Map<String, byte[]> values = new LinkedHashMap<>();
    for (Parameter each : MIM.interactionClass(order).parameters()) {
      values.put(each.name(), random.nextInt(4) == 0 ? wild(each, random) : sound(each));
    }
    if (random.nextBoolean()) {
      values.replace("HLAfederate", handleOf(target));
      values.replace(
          "HLAobjectInstance", MomData.instance(((InstanceId) pick(random, instances)).id()));
    }
    boss.send(order, values);
  }

  private static <T> T pick(Random random, List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private static byte[] handleOf(Diarist member) {
    return MomData.federate(((FederateId) member.handle).id());
  }

  private static byte[] encode(AttributeHandle handle) {
    byte[] bytes = new byte[handle.encodedLength()];
    handle.encode(bytes, 0);
    return bytes;
  }
}
