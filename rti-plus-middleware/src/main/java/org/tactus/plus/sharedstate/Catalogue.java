package org.tactus.plus.sharedstate;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Which attributes are shared, and the instances that have some and that the federate knows. */
final class Catalogue {
  private static final String ROOT = "HLAobjectRoot.";

  /** An object class, with its path ending in a dot, and the names of its shared attributes. */
  record SharedClass(
      ObjectClassHandle handle, String path, Map<AttributeHandle, String> attributes) {}

  /** A known instance. */
  record Instance(ObjectInstanceHandle handle, String name, SharedClass knownClass) {
    /** A variable's name for messages, such as {@code Level of 'depot'}. */
    String describe(AttributeHandle attribute) {
      return knownClass.attributes().get(attribute) + " of '" + name + "'";
    }

    List<Variable> variables() {
      return knownClass.attributes().keySet().stream()
          .map(each -> new Variable(handle, each))
          .toList();
    }
  }

  /** A class or attribute in the settings that the object model does not have. */
  static final class UnknownSetting extends Exception {
    private static final long serialVersionUID = 1L;
    final String setting;

    UnknownSetting(String setting, NameNotFound cause) {
      super(setting, cause);
      this.setting = setting;
    }
  }

  private record Declared(String path, String attribute) {}

  private final RTIambassador rti;
  private final List<Declared> declared = new ArrayList<>();
  private final Map<ObjectClassHandle, SharedClass> classes = new HashMap<>();
  private final Map<ObjectInstanceHandle, Instance> instances = new LinkedHashMap<>();

  Catalogue(RTIambassador rti, List<String> shared) throws RTIexception, UnknownSetting {
    this.rti = rti;
    for (String name : shared) {
      int dot = name.lastIndexOf('.');
      try {
        ObjectClassHandle objectClass = rti.getObjectClassHandle(name.substring(0, dot));
        rti.getAttributeHandle(objectClass, name.substring(dot + 1));
        declared.add(new Declared(pathOf(objectClass), name.substring(dot + 1)));
      } catch (NameNotFound e) {
        throw new UnknownSetting(name, e);
      }
    }
  }

  /** RTIs differ on whether a class's name includes the root. */
  private String pathOf(ObjectClassHandle objectClass) throws RTIexception {
    String path = rti.getObjectClassName(objectClass) + ".";
    return path.startsWith(ROOT) ? path : ROOT + path;
  }

  SharedClass sharedClass(ObjectClassHandle handle) throws RTIexception {
    SharedClass found = classes.get(handle);
    if (found == null) {
      String path = pathOf(handle);
      Map<AttributeHandle, String> attributes = new LinkedHashMap<>();
      for (Declared each : declared) {
        if (path.startsWith(each.path())) {
          attributes.put(rti.getAttributeHandle(handle, each.attribute()), each.attribute());
        }
      }
      found = new SharedClass(handle, path, attributes);
      classes.put(handle, found);
    }
    return found;
  }

  /** Notes an instance, and returns it if it has shared attributes. */
  @Nullable Instance add(ObjectInstanceHandle handle, ObjectClassHandle objectClass, String name)
      throws RTIexception {
    SharedClass knownClass = sharedClass(objectClass);
    if (knownClass.attributes().isEmpty()) {
      return null;
    }
    Instance instance = new Instance(handle, name, knownClass);
    instances.put(handle, instance);
    return instance;
  }

  @Nullable Instance get(ObjectInstanceHandle handle) {
    return instances.get(handle);
  }

  @Nullable Instance remove(ObjectInstanceHandle handle) {
    return instances.remove(handle);
  }

  /** The variables among an instance's attributes. */
  List<Variable> variables(
      ObjectInstanceHandle handle, @Nullable Collection<AttributeHandle> attributes) {
    Instance instance = instances.get(handle);
    if (instance == null || attributes == null) {
      return List.of();
    }
    List<Variable> variables = new ArrayList<>(1);
    for (AttributeHandle attribute : instance.knownClass().attributes().keySet()) {
      if (attributes.contains(attribute)) {
        variables.add(new Variable(handle, attribute));
      }
    }
    return variables;
  }

  /** The known instances of a class and of its subclasses. */
  List<Instance> instancesOf(SharedClass objectClass) {
    return instances.values().stream()
        .filter(instance -> instance.knownClass().path().startsWith(objectClass.path()))
        .toList();
  }

  /** The chosen variables of the instances that are known at exactly this class. */
  List<Variable> variablesKnownAt(
      ObjectClassHandle objectClass, Predicate<AttributeHandle> chosen) {
    return instances.values().stream()
        .filter(instance -> instance.knownClass().handle().equals(objectClass))
        .flatMap(instance -> instance.variables().stream())
        .filter(variable -> chosen.test(variable.attribute()))
        .toList();
  }

  /** Says whether any of a class's attributes is shared there, or at a subclass. */
  boolean sharesAnyAtOrBelow(SharedClass objectClass, Set<AttributeHandle> attributes) {
    return classes.values().stream()
        .filter(each -> each.path().startsWith(objectClass.path()))
        .anyMatch(each -> !Collections.disjoint(each.attributes().keySet(), attributes));
  }

  String describe(Variable variable) {
    Instance instance = instances.get(variable.instance());
    return instance == null ? variable.toString() : instance.describe(variable.attribute());
  }
}
