package org.tactus.rti.hla13;

import hla.rti.InvalidOrderingHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.InteractionParameterNotDefined;
import hla.rti1516e.exceptions.InvalidAttributeHandle;
import hla.rti1516e.exceptions.InvalidInteractionClassHandle;
import hla.rti1516e.exceptions.InvalidObjectClassHandle;
import hla.rti1516e.exceptions.InvalidParameterHandle;
import hla.rti1516e.exceptions.InvalidTransportationName;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.adapter.Connection;
import org.tactus.rti.handle.AttributeId;
import org.tactus.rti.handle.InstanceId;
import org.tactus.rti.handle.InteractionClassId;
import org.tactus.rti.handle.ObjectClassId;
import org.tactus.rti.handle.ParameterId;
import org.tactus.rti.handle.TransportationId;

/**
 * Names and handles. 1.3 ignores case, and has its own names for the roots and the MOM, so a name
 * that 2010 does not know as it stands is sought among the 1.3 names of all handles, which count up
 * from 1.
 */
final class Names {
  static final String PRIVILEGE = "HLAprivilegeToDeleteObject";

  private static final Map<Integer, List<String>> ORDERINGS =
      Map.of(Conversions.RECEIVE, List.of("receive"), Conversions.TIMESTAMP, List.of("timestamp"));
  private static final Map<Integer, List<String>> TRANSPORTATIONS =
      Map.of(
          TransportationId.RELIABLE.id(),
          List.of("reliable", "HLAreliable"),
          TransportationId.BEST_EFFORT.id(),
          List.of("best_effort", "HLAbestEffort"));

  private interface Lookup {
    int handle() throws RTIexception;
  }

  private interface Naming {
    String nameOf(int handle) throws RTIexception;
  }

  private final Connection<?, ?, ?> connection;

  Names(Connection<?, ?, ?> connection) {
    this.connection = connection;
  }

  int getObjectClassHandle(String name) throws RTIexception {
    return findClass(
        name,
        "ObjectRoot.",
        () -> ((ObjectClassId) connection.rti().getObjectClassHandle(name)).id(),
        this::getObjectClassName);
  }

  int getInteractionClassHandle(String name) throws RTIexception {
    return findClass(
        name,
        "InteractionRoot.",
        () -> ((InteractionClassId) connection.rti().getInteractionClassHandle(name)).id(),
        this::getInteractionClassName);
  }

  private static int findClass(@Nullable String name, String root, Lookup direct, Naming naming)
      throws RTIexception {
    Predicate<String> matches =
        path -> path.equalsIgnoreCase(name) || path.equalsIgnoreCase(root + name);
    // A FED file repeats the MOM as ordinary classes. The real ones have lower handles, and must
    // win.
    int mom =
        name != null && name.matches("(?i)(\\w+Root\\.)?Manager\\..*")
            ? search(matches, naming)
            : -1;
    return mom < 0 ? find(direct, matches, naming) : mom;
  }

  int getAttributeHandle(String name, int objectClass) throws RTIexception {
    return find(
        () ->
            ((AttributeId)
                    connection.rti().getAttributeHandle(new ObjectClassId(objectClass), name))
                .id(),
        candidate -> candidate.equalsIgnoreCase(name),
        attribute -> getAttributeName(attribute, objectClass));
  }

  int getParameterHandle(String name, int interaction) throws RTIexception {
    InteractionClassId id = new InteractionClassId(interaction);
    int onlyIn13 = MomNames.handleOfExtra(connection.rti().getInteractionClassName(id), name);
    return onlyIn13 >= 0
        ? onlyIn13
        : find(
            () -> ((ParameterId) connection.rti().getParameterHandle(id, name)).id(),
            candidate -> candidate.equalsIgnoreCase(name),
            parameter -> getParameterName(parameter, interaction));
  }

  private static int find(Lookup direct, Predicate<String> matches, Naming naming)
      throws RTIexception {
    try {
      return direct.handle();
    } catch (NameNotFound miss) {
      int handle = search(matches, naming);
      if (handle < 0) {
        throw miss;
      }
      return handle;
    }
  }

  private static int search(Predicate<String> matches, Naming naming) throws RTIexception {
    for (int handle = 1; ; handle++) {
      try {
        if (matches.test(naming.nameOf(handle))) {
          return handle;
        }
      } catch (AttributeNotDefined | InteractionParameterNotDefined ofAnotherClass) {
        // The search goes on.
      } catch (InvalidObjectClassHandle
          | InvalidInteractionClassHandle
          | InvalidAttributeHandle
          | InvalidParameterHandle pastTheLast) {
        return -1;
      }
    }
  }

  String getObjectClassName(int objectClass) throws RTIexception {
    return MomNames.ofClass(connection.rti().getObjectClassName(new ObjectClassId(objectClass)));
  }

  String getInteractionClassName(int interaction) throws RTIexception {
    return MomNames.ofClass(
        connection.rti().getInteractionClassName(new InteractionClassId(interaction)));
  }

  String getAttributeName(int attribute, int objectClass) throws RTIexception {
    ObjectClassId id = new ObjectClassId(objectClass);
    String name = connection.rti().getAttributeName(id, new AttributeId(attribute));
    return name.equals(PRIVILEGE)
        ? "privilegeToDelete"
        : MomNames.ofMember(connection.rti().getObjectClassName(id), name);
  }

  String getParameterName(int parameter, int interaction) throws RTIexception {
    InteractionClassId id = new InteractionClassId(interaction);
    String className = connection.rti().getInteractionClassName(id);
    String onlyIn13 = MomNames.nameOfExtra(className, parameter);
    return onlyIn13 != null
        ? onlyIn13
        : MomNames.ofMember(
            className, connection.rti().getParameterName(id, new ParameterId(parameter)));
  }

  int getObjectInstanceHandle(String name) throws RTIexception {
    return Conversions.number(connection.rti().getObjectInstanceHandle(name));
  }

  String getObjectInstanceName(int instance) throws RTIexception {
    return connection.rti().getObjectInstanceName(new InstanceId(instance));
  }

  int getObjectClass(int instance) throws RTIexception {
    return ((ObjectClassId) connection.rti().getKnownObjectClassHandle(new InstanceId(instance)))
        .id();
  }

  int getOrderingHandle(String name) throws RTIexception {
    connection.rti();
    return handleIn(ORDERINGS, name)
        .orElseThrow(
            () -> new NameNotFound("The orderings are receive and timestamp, not '" + name + "'"));
  }

  String getOrderingName(int ordering) throws RTIexception, InvalidOrderingHandle {
    return connection.rti().getOrderName(Conversions.order(ordering)).toLowerCase(Locale.ROOT);
  }

  int getTransportationHandle(String name) throws RTIexception {
    RTIambassador rti = connection.rti();
    Optional<Integer> standard = handleIn(TRANSPORTATIONS, name);
    try {
      return standard.isPresent()
          ? standard.get()
          : ((TransportationId) rti.getTransportationTypeHandle(name)).id();
    } catch (InvalidTransportationName unknown) {
      throw new NameNotFound(
          "The transportations are reliable and best_effort, not '" + name + "'", unknown);
    }
  }

  String getTransportationName(int transportation) throws RTIexception {
    String name = connection.rti().getTransportationTypeName(new TransportationId(transportation));
    return TRANSPORTATIONS.getOrDefault(transportation, List.of(name)).get(0);
  }

  private static Optional<Integer> handleIn(Map<Integer, List<String>> spellings, String name) {
    return spellings.entrySet().stream()
        .filter(
            entry ->
                entry.getValue().stream().anyMatch(spelling -> spelling.equalsIgnoreCase(name)))
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
