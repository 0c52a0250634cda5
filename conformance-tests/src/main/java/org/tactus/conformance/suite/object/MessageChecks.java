package org.tactus.conformance.suite.object;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static hla.rti1516e.OrderType.RECEIVE;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.tactus.conformance.fixture.Attribute.COLOUR;
import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Attribute.NOISE;
import static org.tactus.conformance.fixture.Attribute.POSITION;
import static org.tactus.conformance.fixture.Attribute.PRIVILEGE;
import static org.tactus.conformance.fixture.Interaction.ALARM;
import static org.tactus.conformance.fixture.Interaction.SIGNAL;
import static org.tactus.conformance.fixture.Kind.DISCOVER;
import static org.tactus.conformance.fixture.Kind.INTERACTION;
import static org.tactus.conformance.fixture.Kind.REFLECT;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;
import static org.tactus.conformance.fixture.Parameter.LEVEL;
import static org.tactus.conformance.fixture.Parameter.TEXT;
import static org.tactus.conformance.fixture.Switch.CONVEY_PRODUCER;
import static org.tactus.conformance.fixture.Transport.RELIABLE;

import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.InteractionParameterNotDefined;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.tactus.conformance.fixture.Callback;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.Scenario;

final class MessageChecks extends Scenario {
  private Federate sender;
  private Federate reader;
  private ObjectInstanceHandle vehicle;

  @BeforeEach
  void aSenderAndAReader() throws Exception {
    sender = join("sender");
    reader = join("reader");
    reader.subscribe(VEHICLE, NAME, COLOUR, NOISE, POSITION);
    reader.subscribe(SIGNAL);
    sender.publish(SIGNAL);
    sender.publish(ALARM);
    vehicle = sender.register(VEHICLE, NAME, COLOUR, NOISE, POSITION);
    reader.hears(DISCOVER, vehicle);
  }

  @Check(clause = "6.10")
  void anUpdateArrivesWithItsValuesTagOrderAndTransport() throws Exception {
    sender.update(vehicle, "tag", NAME, COLOUR);
    Callback reflection =
        reader.hears(REFLECT, vehicle, Set.of(NAME, COLOUR), "tag", RECEIVE, RELIABLE);
    assertArrayEquals(bytes("COLOUR"), reflection.value(reader.handle(COLOUR)).orElseThrow());
  }

  @Check(clause = "6.12")
  void anInteractionArrivesWithItsValuesTagOrderAndTransport() throws Exception {
    sender.send(SIGNAL, "tag", TEXT);
    Callback signal = reader.hears(INTERACTION, SIGNAL, Set.of(TEXT), "tag", RECEIVE, RELIABLE);
    assertArrayEquals(bytes("TEXT"), signal.value(reader.handle(TEXT)).orElseThrow());
  }

  @Check(clause = "6.10")
  void emptyAndLargeValuesArriveIntact() throws Exception {
    byte[] large = new byte[300_000];
    new Random(1516).nextBytes(large);
    AttributeHandleValueMap values = sender.values();
    values.put(sender.handle(NAME), large);
    values.put(sender.handle(COLOUR), new byte[0]);
    sender.rti.updateAttributeValues(vehicle, values, bytes("sizes"));
    Callback reflection = reader.receives("sizes");
    assertArrayEquals(large, reflection.value(reader.handle(NAME)).orElseThrow());
    assertArrayEquals(new byte[0], reflection.value(reader.handle(COLOUR)).orElseThrow());
  }

  @Check(clause = "6.11")
  void reliableMessagesOfOneSenderAllArriveInOrder() throws Exception {
    String[] tags = IntStream.range(0, 100).mapToObj(Integer::toString).toArray(String[]::new);
    for (String tag : tags) {
      sender.update(vehicle, tag, NAME);
    }
    reader.receivesAll(tags);
  }

  @Check(clause = "6.12")
  void aParameterOfASubclassCannotBeSent() throws Exception {
    refuses(InteractionParameterNotDefined.class, () -> sender.send(SIGNAL, NO_TAG, TEXT, LEVEL));
    reader.receivesNothing();
  }

  @Check(rules = "O8", clause = "6.13")
  void anInteractionArrivesOnceAsTheNearestSubscribedClass() throws Exception {
    sender.send(ALARM, "promoted", TEXT, LEVEL);
    reader.hears(INTERACTION, SIGNAL, Set.of(TEXT));
    reader.subscribe(ALARM);
    sender.send(ALARM, "exact", TEXT, LEVEL);
    reader.hears(INTERACTION, ALARM, Set.of(TEXT, LEVEL));
    reader.receivesNothing();
  }

  @Check(rules = "O8", clause = "6.13", models = HLA_EVOKED)
  void theClassOfAnInteractionIsChosenAtDelivery() throws Exception {
    reader.subscribe(ALARM);
    reader.doze();
    sender.send(ALARM, "queued", TEXT, LEVEL);
    reader.unsubscribe(ALARM);
    reader.wake();
    reader.hears(INTERACTION, SIGNAL, Set.of(TEXT));
  }

  @Check(rules = "O9", clause = "6.11")
  void aSenderHearsNoEcho() throws Exception {
    sender.subscribe(VEHICLE, NAME);
    sender.subscribe(SIGNAL);
    sender.update(vehicle, "update", NAME);
    sender.send(SIGNAL, "signal");
    sender.delete(vehicle, "delete");
    reader.receivesAll("update", "signal", "delete");
    sender.receivesNothing();
  }

  @Check(rules = "O10", clause = "6.1.11")
  void anUpdateSplitsByTransportAndOrderAndNoFurther() throws Exception {
    sender.regulate(1);
    sender.updateAt(5, vehicle, "one", NAME, COLOUR, NOISE, POSITION);
    assertEquals(
        Set.of(Set.of(NAME, COLOUR), Set.of(NOISE), Set.of(POSITION)),
        reader.receivesAll("one", "one", "one").stream().map(Callback::items).collect(toSet()));
  }

  @Check(rules = "O10", clause = "6.1.11", models = HLA_EVOKED)
  void queuedUpdatesAreNotMerged() throws Exception {
    reader.doze();
    sender.update(vehicle, "same", NAME);
    sender.update(vehicle, "same", COLOUR);
    reader.wake();
    reader.receivesAll("same", "same");
  }

  @Check(rules = "O11", clause = "6.11")
  void aTimestampIsPassedOnInReceiveOrderButWithoutARetractionHandle() throws Exception {
    sender.regulate(1);
    sender.updateAt(7, vehicle, "plain", NAME);
    Callback reflection = reader.receives("plain");
    assertEquals(7, reflection.time());
    assertFalse(reflection.has(MessageRetractionHandle.class), "a retraction handle");
  }

  @Check(rules = "O12", clause = "6.9")
  void theProducerIsHiddenWhileTheSwitchIsOff() throws Exception {
    sender.update(vehicle, "update", NAME);
    sender.send(SIGNAL, "signal");
    sender.delete(vehicle, "delete");
    for (Callback message : reader.receivesAll("update", "signal", "delete")) {
      assertEquals(Optional.empty(), message.producer());
    }
    sender.register(VEHICLE);
    assertEquals(Optional.empty(), reader.hears(DISCOVER).producer());
  }

  @Check(rules = "O12", clause = "6.9", switches = CONVEY_PRODUCER)
  void theProducerOfAMessageIsItsSender() throws Exception {
    sender.update(vehicle, "update", NAME);
    sender.send(SIGNAL, "signal");
    for (Callback message : reader.receivesAll("update", "signal")) {
      assertEquals(Optional.of(sender.handle()), message.producer());
    }
  }

  @Check(rules = "O12", clause = "6.9", switches = CONVEY_PRODUCER)
  void theProducerOfADiscoveryOrRemovalIsTheRegistrantEvenIfGone() throws Exception {
    sender.handOver(vehicle, NAME, reader);
    sender.handOver(vehicle, PRIVILEGE, reader);
    sender.resign();
    Federate late = join("late");
    late.subscribe(VEHICLE, NAME);
    assertEquals(Optional.of(sender.handle()), late.hears(DISCOVER, vehicle).producer());
    reader.delete(vehicle, "gone");
    assertEquals(Optional.of(sender.handle()), late.receives("gone").producer());
  }
}
