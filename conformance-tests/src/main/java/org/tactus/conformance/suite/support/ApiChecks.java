package org.tactus.conformance.suite.support;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static hla.rti1516e.SaveStatus.FEDERATE_SAVING;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tactus.conformance.fixture.Attribute.COLOUR;
import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Attribute.NOISE;
import static org.tactus.conformance.fixture.Attribute.POSITION;
import static org.tactus.conformance.fixture.Attribute.SPEED;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.FederateHandleSaveStatusPair;
import hla.rti1516e.LogicalTimeFactoryFactory;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RtiFactory;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.TimeQueryReturn;
import hla.rti1516e.exceptions.RTIinternalError;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.Scenario;
import org.tactus.conformance.proxy.Proxies;

final class ApiChecks extends Scenario {

  @Check(clause = "12.1", models = HLA_EVOKED)
  void theAmbassadorNamesTheStandard() throws Exception {
    String version = federation().unconnected("a").rti.getHLAversion();
    assertTrue(version.contains("1516"), "the version is " + version);
  }

  @Check(rules = "U18", clause = "12.11.5", models = HLA_EVOKED)
  void collectionsSupportEveryOptionalOperation() throws Exception {
    Federate a = join("a");
    AttributeHandleSet set = a.attributes(NAME, COLOUR, SPEED, NOISE);
    set.remove(a.handle(NOISE));
    set.retainAll(a.attributes(NAME, COLOUR));
    set.removeIf(a.handle(NAME)::equals);
    assertEquals(Set.of(a.handle(COLOUR)), set);
    AttributeHandleValueMap map = a.values(NAME, COLOUR);
    map.keySet().removeAll(set);
    map.putAll(a.values(SPEED));
    assertEquals(a.attributes(NAME, SPEED), map.keySet());
    assertEquals("NAME".length(), map.getValueReference(a.handle(NAME)).remaining());
    AttributeSetRegionSetPairList list = a.pairs(POSITION);
    list.addAll(0, a.pairs(SPEED));
    list.set(0, list.remove(0));
    assertEquals(List.of(a.attributes(SPEED)), list.stream().map(pair -> pair.ahset).toList());
  }

  @Check(rules = "U18", clause = "12.11.5", models = HLA_EVOKED)
  void collectionsRefuseWrongTypesAndMissingValues() throws Exception {
    Federate a = join("a");
    List<Collection<?>> collections =
        List.of(
            a.attributes(),
            a.federates(),
            a.regions(),
            a.rti.getDimensionHandleSetFactory().create(),
            a.pairs(POSITION));
    Method add = Collection.class.getMethod("add", Object.class);
    for (Collection<?> collection : collections) {
      refuses(
          IllegalArgumentException.class,
          () -> Proxies.call(collection, add, new Object[] {"text"}));
    }
    Method put = Map.class.getMethod("put", Object.class, Object.class);
    refuses(
        IllegalArgumentException.class,
        () -> Proxies.call(a.values(), put, new Object[] {"text", new byte[0]}));
    refuses(
        IllegalArgumentException.class,
        () -> Proxies.call(a.parameters(), put, new Object[] {"text", new byte[0]}));
    refuses(RuntimeException.class, () -> a.values().put(a.handle(NAME), null));
    refuses(RuntimeException.class, () -> a.pairs(POSITION).add(null));
  }

  @Check(rules = "U19", clause = "12.11.2", models = HLA_EVOKED)
  void aFactoryIsFoundByItsExactName() throws Exception {
    String name = subject().factory().rtiName();
    assertEquals(name, RtiFactoryFactory.getRtiFactory(name).rtiName());
    refuses(RTIinternalError.class, () -> RtiFactoryFactory.getRtiFactory(name + " and more"));
  }

  @Check(rules = "U20", clause = "API", basis = UNCLEAR, models = HLA_EVOKED)
  void theFactoryFactoriesFindWhatServiceLoaderFinds() throws Exception {
    assertEquals(
        ServiceLoader.load(RtiFactory.class).stream()
            .map(ServiceLoader.Provider::type)
            .collect(toSet()),
        RtiFactoryFactory.getAvailableRtiFactories().stream()
            .map(Object::getClass)
            .collect(toSet()));
    assertFalse(
        LogicalTimeFactoryFactory.getAvailableLogicalTimeFactories().isEmpty(), "no time factory");
  }

  @Check(rules = "U21", clause = "API", models = HLA_EVOKED)
  void theApisValueClassesCompareAsSpecified() throws Exception {
    Federate a = join("a");
    assertEquals(new RangeBounds(9, -1), new RangeBounds(9, -1));
    assertNotEquals(new RangeBounds(0, 1), new RangeBounds(0, 2));
    assertEquals(new TimeQueryReturn(false, a.time(1)), new TimeQueryReturn(false, a.time(2)));
    assertNotEquals(new TimeQueryReturn(true, a.time(1)), new TimeQueryReturn(true, a.time(2)));
    assertNotEquals(
        new MessageRetractionReturn(false, null), new MessageRetractionReturn(false, null));
    assertNotEquals(
        new FederateHandleSaveStatusPair(a.handle(), FEDERATE_SAVING),
        new FederateHandleSaveStatusPair(a.handle(), FEDERATE_SAVING));
  }
}
