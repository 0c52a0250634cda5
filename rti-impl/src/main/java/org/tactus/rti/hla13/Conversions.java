package org.tactus.rti.hla13;

import hla.rti.AttributeHandleSet;
import hla.rti.AttributeNotDefined;
import hla.rti.EventRetractionHandle;
import hla.rti.FederateAmbassador;
import hla.rti.FederateHandleSet;
import hla.rti.HandleIterator;
import hla.rti.InvalidOrderingHandle;
import hla.rti.LogicalTime;
import hla.rti.LogicalTimeInterval;
import hla.rti1516e.AttributeHandle;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.RTIambassador;
import java.io.Serializable;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.adapter.Connection;
import org.tactus.rti.adapter.Forwarding;
import org.tactus.rti.adapter.Phantoms;
import org.tactus.rti.handle.AttributeId;
import org.tactus.rti.handle.AttributeSet;
import org.tactus.rti.handle.FederateId;
import org.tactus.rti.handle.FederateSet;
import org.tactus.rti.handle.InteractionClassId;
import org.tactus.rti.handle.ObjectClassId;

/**
 * The types of the 1.3 API, to and from their counterparts in 2010. A 1.3 handle is the number
 * inside the 2010 one.
 */
final class Conversions {
  static final int RECEIVE = 1;
  static final int TIMESTAMP = 2;

  private Conversions() {}

  static Forwarding ofServices(
      Connection<FederateAmbassador, LogicalTime, LogicalTimeInterval> connection) {
    return new Forwarding(RTIambassador.class, connection::rti)
        .convert(
            LogicalTime.class,
            hla.rti1516e.LogicalTime.class,
            time -> connection.time().coreTime(time))
        .convert(
            hla.rti1516e.LogicalTime.class, LogicalTime.class, time -> connection.time().time(time))
        .convert(
            FederateHandleSet.class, hla.rti1516e.FederateHandleSet.class, Conversions::federates);
  }

  static Forwarding ofCallbacks(
      Connection<FederateAmbassador, LogicalTime, LogicalTimeInterval> connection) {
    return new Forwarding(FederateAmbassador.class, connection::federate)
        .convert(ObjectInstanceHandle.class, int.class, Conversions::number)
        .convert(ObjectClassHandle.class, int.class, handle -> ((ObjectClassId) handle).id())
        .convert(AttributeHandle.class, int.class, handle -> ((AttributeId) handle).id())
        .convert(
            InteractionClassHandle.class, int.class, handle -> ((InteractionClassId) handle).id())
        .convert(FederateHandle.class, int.class, handle -> ((FederateId) handle).id())
        .convert(
            hla.rti1516e.AttributeHandleSet.class, AttributeHandleSet.class, Conversions::handleSet)
        .convert(MessageRetractionHandle.class, EventRetractionHandle.class, Retraction::new);
  }

  static int number(ObjectInstanceHandle instance) {
    return Math.toIntExact(Phantoms.instance(instance).id());
  }

  static Set<Integer> numbers(@Nullable AttributeHandleSet set) throws AttributeNotDefined {
    if (set == null) {
      throw new AttributeNotDefined("The attribute set is null");
    }
    return numbers(set.handles(), set.size());
  }

  private static Set<Integer> numbers(HandleIterator handles, int size) {
    Set<Integer> numbers = new TreeSet<>();
    for (int i = 0; i < size; i++) {
      numbers.add(i == 0 ? handles.first() : handles.next());
    }
    return numbers;
  }

  static Set<Integer> numbers(hla.rti1516e.AttributeHandleSet set) {
    Set<Integer> numbers = new TreeSet<>();
    set.forEach(attribute -> numbers.add(((AttributeId) attribute).id()));
    return numbers;
  }

  static AttributeSet attributes(Collection<Integer> numbers) {
    AttributeSet set = new AttributeSet();
    numbers.forEach(number -> set.add(new AttributeId(number)));
    return set;
  }

  static AttributeSet attributes(@Nullable AttributeHandleSet set) throws AttributeNotDefined {
    return attributes(numbers(set));
  }

  static HandleSet handleSet(hla.rti1516e.AttributeHandleSet set) {
    return new HandleSet(numbers(set));
  }

  private static FederateSet federates(FederateHandleSet older) {
    FederateSet set = new FederateSet();
    numbers(older.handles(), older.size()).forEach(number -> set.add(new FederateId(number)));
    return set;
  }

  static Set<Integer> without(Set<Integer> numbers, Set<Integer> removed) {
    Set<Integer> rest = new TreeSet<>(numbers);
    rest.removeAll(removed);
    return rest;
  }

  static OrderType order(int handle) throws InvalidOrderingHandle {
    return switch (handle) {
      case RECEIVE -> OrderType.RECEIVE;
      case TIMESTAMP -> OrderType.TIMESTAMP;
      default ->
          throw new InvalidOrderingHandle(
              handle + " is not an ordering; get one from getOrderingHandle");
    };
  }

  /**
   * In 1.3 every timed send returns a handle; that of one which went in receive order holds
   * nothing.
   */
  record Retraction(@Nullable MessageRetractionHandle handle)
      implements EventRetractionHandle, Serializable {
    static Retraction of(MessageRetractionReturn sent) {
      return new Retraction(sent.retractionHandleIsValid ? sent.handle : null);
    }
  }
}
