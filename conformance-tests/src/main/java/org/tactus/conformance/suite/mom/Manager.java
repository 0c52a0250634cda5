package org.tactus.conformance.suite.mom;

import static org.tactus.conformance.fixture.Kind.DISCOVER;
import static org.tactus.conformance.fixture.Kind.INTERACTION;
import static org.tactus.conformance.fixture.Kind.REFLECT;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.opentest4j.AssertionFailedError;
import org.tactus.conformance.fixture.Callback;
import org.tactus.conformance.fixture.Federate;

/** A federate that watches and steers the others through the MOM. Class names omit HLAmanager. */
final class Manager {
  static final String FEDERATE = "HLAfederate";
  static final String FEDERATION = "HLAfederation";

  private final Federate federate;
  private final RTIambassador rti;
  private final Map<String, List<ObjectInstanceHandle>> discovered = new HashMap<>();

  Manager(Federate federate) {
    this.federate = federate;
    this.rti = federate.rti;
  }

  InteractionClassHandle interaction(String path) throws RTIexception {
    return rti.getInteractionClassHandle("HLAmanager." + path);
  }

  ObjectClassHandle objectClass(String name) throws RTIexception {
    return rti.getObjectClassHandle("HLAmanager." + name);
  }

  AttributeHandleSet attributes(ObjectClassHandle type, String... names) throws RTIexception {
    AttributeHandleSet set = federate.attributes();
    for (String name : names) {
      set.add(rti.getAttributeHandle(type, name));
    }
    return set;
  }

  /** A region of one point in a dimension of the MIM. */
  RegionHandle point(String dimensionName, long point) throws RTIexception {
    DimensionHandle dimension = rti.getDimensionHandle(dimensionName);
    DimensionHandleSet dimensions = rti.getDimensionHandleSetFactory().create();
    dimensions.add(dimension);
    RegionHandle region = rti.createRegion(dimensions);
    rti.setRangeBounds(region, dimension, new RangeBounds(point, point + 1));
    rti.commitRegionModifications(federate.regions(region));
    return region;
  }

  /** Sends an interaction whose parameters are given as names and values in turn. */
  void send(String path, Object... parameters) throws Exception {
    InteractionClassHandle type = interaction(path);
    ParameterHandleValueMap values = federate.parameters();
    for (int i = 0; i < parameters.length; i += 2) {
      values.put(
          rti.getParameterHandle(type, (String) parameters[i]), MomCodec.encode(parameters[i + 1]));
    }
    try {
      rti.sendInteraction(type, values, new byte[0]);
    } catch (InteractionClassNotPublished e) {
      rti.publishInteractionClass(type);
      rti.sendInteraction(type, values, new byte[0]);
    }
  }

  /** Sends an interaction beneath HLAfederate that is about one federate. */
  void tell(Federate target, String path, Object... parameters) throws Exception {
    send(
        FEDERATE + "." + path,
        Stream.concat(Stream.of(FEDERATE, target.handle()), Stream.of(parameters)).toArray());
  }

  void listenFor(String report) throws RTIexception {
    rti.subscribeInteractionClass(interaction(reportPath(report)));
  }

  private static String reportPath(String report) {
    return report.contains(".") ? report : FEDERATE + ".HLAreport." + report;
  }

  /** Waits for one report. */
  Values report(String report) throws Exception {
    InteractionClassHandle type = interaction(reportPath(report));
    return parametersOf(
        federate.hearsOne(report, c -> c.kind() == INTERACTION && c.startsWith(type)), type);
  }

  /** Waits for a report, and takes all of its class. */
  List<Values> reports(String report) throws Exception {
    InteractionClassHandle type = interaction(reportPath(report));
    var all = new ArrayList<>(List.of(report(report)));
    federate
        .take(c -> c.kind() == INTERACTION && c.startsWith(type))
        .forEach(c -> all.add(parametersOf(c, type)));
    return all;
  }

  private Values parametersOf(Callback callback, InteractionClassHandle type) {
    return new Values(callback, name -> rti.getParameterHandle(type, name));
  }

  /**
   * Sends HLArequest plus a topic, and takes the answers of the class HLAreport plus that topic.
   */
  List<Values> ask(Federate target, String topic, Object... parameters) throws Exception {
    listenFor("HLAreport" + topic);
    tell(target, "HLArequest.HLArequest" + topic, parameters);
    return reports("HLAreport" + topic);
  }

  /** The same, for a topic of the whole federation. */
  Values askFederation(String topic, Object... parameters) throws Exception {
    String report = FEDERATION + ".HLAreport.HLAreport" + topic;
    listenFor(report);
    send(FEDERATION + ".HLArequest.HLArequest" + topic, parameters);
    return report(report);
  }

  /** Subscribes to attributes of a MOM class, and lists the instances of it that are known. */
  List<ObjectInstanceHandle> watch(String className, String... names) throws Exception {
    ObjectClassHandle type = objectClass(className);
    rti.subscribeObjectClassAttributes(type, attributes(type, names));
    Predicate<Callback> discovery =
        c -> c.kind() == DISCOVER && c.get(ObjectClassHandle.class).equals(type);
    List<ObjectInstanceHandle> known =
        discovered.computeIfAbsent(className, key -> new ArrayList<>());
    if (known.isEmpty()) {
      known.add(
          federate
              .hearsOne("the discovery of an " + className, discovery)
              .get(ObjectInstanceHandle.class));
    }
    federate.take(discovery).forEach(c -> known.add(c.get(ObjectInstanceHandle.class)));
    return known;
  }

  /** The MOM's instance for a federate. */
  ObjectInstanceHandle instanceOf(Federate target) throws Exception {
    for (ObjectInstanceHandle instance : watch(FEDERATE, "HLAfederateHandle")) {
      if (federate.knows(instance)
          && read(instance, "HLAfederateHandle").is("HLAfederateHandle", target.handle())) {
        return instance;
      }
    }
    throw new AssertionFailedError(
        "The MOM lacks a federate", "an HLAfederate for " + target, "none");
  }

  ObjectInstanceHandle federationInstance() throws Exception {
    return watch(FEDERATION, "HLAfederationName").get(0);
  }

  /** Requests one attribute, and waits for its fresh value. */
  Values read(ObjectInstanceHandle instance, String name) throws Exception {
    ObjectClassHandle type = rti.getKnownObjectClassHandle(instance);
    rti.subscribeObjectClassAttributes(type, attributes(type, name));
    federate.take(c -> c.kind() == REFLECT && c.startsWith(instance));
    rti.requestAttributeValueUpdate(instance, attributes(type, name), new byte[0]);
    return pushed(instance, name);
  }

  /** Waits for a reflection of one attribute. */
  Values pushed(ObjectInstanceHandle instance, String name) throws Exception {
    ObjectClassHandle type = rti.getKnownObjectClassHandle(instance);
    AttributeHandle attribute = rti.getAttributeHandle(type, name);
    Callback reflection =
        federate.hearsOne(
            "a reflection of " + name,
            c -> c.kind() == REFLECT && c.startsWith(instance) && c.value(attribute).isPresent());
    return new Values(reflection, other -> rti.getAttributeHandle(type, other));
  }
}
