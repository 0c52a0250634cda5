package org.tactus.conformance.suite.ddm;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;
import static org.tactus.conformance.fixture.Dimension.CHANNEL;
import static org.tactus.conformance.fixture.Dimension.X;
import static org.tactus.conformance.fixture.Dimension.Y;
import static org.tactus.conformance.fixture.Interaction.ALARM;
import static org.tactus.conformance.fixture.Interaction.CALL;
import static org.tactus.conformance.fixture.Interaction.EVENT;
import static org.tactus.conformance.fixture.Interaction.PING;
import static org.tactus.conformance.fixture.Interaction.SIGNAL;
import static org.tactus.conformance.fixture.Kind.INTERACTION;
import static org.tactus.conformance.fixture.Switch.CONVEY_REGIONS;

import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.exceptions.InvalidRegion;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.Scenario;

final class InteractionRoutingChecks extends Scenario {
  private Federate sender;
  private Federate reader;

  @BeforeEach
  void aSenderAndAReader() throws Exception {
    sender = join("sender");
    reader = join("reader");
    sender.publish(SIGNAL);
    sender.publish(CALL);
  }

  private static RegionHandle square(Federate federate, long x, long y) throws RTIexception {
    RegionHandle region = federate.template(X, Y);
    federate.setRange(region, X, x, x + 10);
    federate.move(region, Y, y, y + 10);
    return region;
  }

  private static RegionHandle pointless(Federate federate) throws RTIexception {
    RegionHandle region = federate.template();
    federate.rti.commitRegionModifications(federate.regions(region));
    return region;
  }

  @Check(rules = "R4", clause = "9.1.3.1")
  void aRangeTakesEffectAtTheCommitAndTheLastValueWins() throws Exception {
    RegionHandle ear = reader.region(X, 0, 10);
    RegionHandle far = sender.region(X, 50, 60);
    reader.subscribeIn(SIGNAL, ear);
    reader.setRange(ear, X, 20, 30);
    reader.setRange(ear, X, 50, 60);
    sender.sendIn(SIGNAL, "before", far);
    reader.receivesNothing();
    reader.rti.commitRegionModifications(reader.regions(ear));
    sender.sendIn(SIGNAL, "after", far);
    reader.receives("after");
  }

  @Check(rules = "R7", clause = "9.1.4")
  void rangesExcludeTheirUpperBound() throws Exception {
    reader.subscribeIn(SIGNAL, reader.region(X, 5, 9));
    sender.sendIn(SIGNAL, "below", sender.region(X, 0, 5));
    sender.sendIn(SIGNAL, "first", sender.region(X, 0, 6));
    sender.sendIn(SIGNAL, "last", sender.region(X, 8, 20));
    sender.sendIn(SIGNAL, "above", sender.region(X, 9, 20));
    reader.receivesAll("first", "last");
  }

  @Check(rules = "R7", clause = "9.1.4")
  void regionsOverlapIfTheyMeetInEveryDimensionThatTheyShare() throws Exception {
    reader.subscribeIn(SIGNAL, square(reader, 0, 0));
    sender.sendIn(SIGNAL, "only X meets", square(sender, 0, 50));
    sender.sendIn(SIGNAL, "both meet", square(sender, 5, 5));
    sender.sendIn(SIGNAL, "only X is shared", sender.region(X, 0, 10));
    sender.sendIn(SIGNAL, "one of two", square(sender, 50, 50), square(sender, 0, 0));
    reader.receivesAll("both meet", "only X is shared", "one of two");
  }

  @Check(rules = "R7", clause = "9.1.4")
  void regionsThatShareNoDimensionDoNotOverlap() throws Exception {
    reader.subscribeIn(SIGNAL, reader.region(X, 0, 100));
    sender.sendIn(SIGNAL, "crosswise", sender.region(Y, 0, 100));
    reader.receivesNothing();
  }

  @Check(rules = "R8", clause = "9.1.3.1")
  void anOmittedDimensionTakesItsDefaultRangeWhereItIsAvailable() throws Exception {
    RegionHandle mouth = sender.region(X, 0, 10);
    RegionHandle ear = reader.region(CHANNEL, 10, 20);
    reader.subscribeIn(CALL, ear);
    sender.sendIn(CALL, "off channel", mouth);
    reader.move(ear, CHANNEL, 9, 20);
    sender.sendIn(CALL, "on channel", mouth);
    reader.receives("on channel");
    reader.subscribeIn(SIGNAL, reader.region(Y, 0, 10));
    sender.sendIn(SIGNAL, "no channel here", mouth);
    reader.receivesNothing();
  }

  @Check(rules = "R9", clause = "9.1.3.1")
  void aRegionWithoutDimensionsOverlapsOnlyThroughDefaultRanges() throws Exception {
    reader.subscribe(SIGNAL);
    reader.subscribeIn(CALL, reader.region(CHANNEL, 0, 1));
    RegionHandle nowhere = pointless(sender);
    sender.sendIn(SIGNAL, "nowhere", nowhere);
    sender.sendIn(CALL, "default channel", nowhere);
    reader.receives("default channel");
  }

  @Check(rules = "R10", clause = "9.1.4")
  void theDefaultRegionSpansEveryDimensionInFull() throws Exception {
    Federate plain = join("plain");
    plain.subscribe(CALL);
    reader.subscribeIn(CALL, reader.region(CHANNEL, 90, 100));
    sender.send(CALL, "everywhere");
    sender.sendIn(CALL, "channel 50", sender.region(CHANNEL, 50, 51));
    reader.receives("everywhere");
    plain.receivesAll("everywhere", "channel 50");
  }

  @Check(rules = "R13", clause = "9.1.5")
  void plainAndRegionSubscriptionsEndSeparatelyAndDeliverOnce() throws Exception {
    RegionHandle ear = reader.region(X, 0, 10);
    RegionHandle mouth = sender.region(X, 0, 10);
    reader.subscribe(SIGNAL);
    reader.subscribeIn(SIGNAL, ear);
    sender.sendIn(SIGNAL, "both", mouth);
    reader.unsubscribe(SIGNAL);
    sender.sendIn(SIGNAL, "region", mouth);
    reader.subscribe(SIGNAL);
    reader.rti.unsubscribeInteractionClassWithRegions(reader.handle(SIGNAL), reader.regions(ear));
    sender.sendIn(SIGNAL, "plain", mouth);
    reader.receivesAll("both", "region", "plain");
  }

  @Check(rules = "R14", clause = "9.1.3.2", basis = UNCLEAR)
  void aPlainSubscriptionKeepsMatchingBesideRegions() throws Exception {
    reader.subscribe(SIGNAL);
    reader.subscribeIn(SIGNAL, reader.region(X, 0, 10));
    sender.sendIn(SIGNAL, "far", sender.region(X, 50, 60));
    reader.receives("far");
  }

  @Check(rules = "R15", clause = "9.10")
  void regionSubscriptionsAddUp() throws Exception {
    reader.subscribeIn(SIGNAL, reader.region(X, 0, 10));
    reader.rti.subscribeInteractionClassPassivelyWithRegions(
        reader.handle(SIGNAL), reader.regions(reader.region(X, 20, 30)));
    sender.sendIn(SIGNAL, "first", sender.region(X, 0, 1));
    sender.sendIn(SIGNAL, "gap", sender.region(X, 10, 20));
    sender.sendIn(SIGNAL, "both", sender.region(X, 0, 30));
    sender.sendIn(SIGNAL, "second", sender.region(X, 20, 21));
    reader.receivesAll("first", "both", "second");
  }

  @Check(rules = "R16", clause = "9.12")
  void anEmptySetOfRegionsSendsAndSubscribesNothing() throws Exception {
    reader.subscribeIn(CALL);
    reader.subscribe(SIGNAL);
    sender.send(CALL, "not subscribed");
    sender.sendIn(SIGNAL, "not sent");
    reader.receivesNothing();
  }

  @Check(rules = "R20", clause = "9.1.4")
  void aRegionChangeDoesNotWaitForAGrant() throws Exception {
    RegionHandle ear = reader.region(X, 0, 10);
    reader.subscribeIn(EVENT, ear);
    reader.constrain();
    sender.publish(EVENT);
    sender.regulate(1);
    reader.move(ear, X, 50, 60);
    for (long x : List.of(0L, 50L)) {
      RegionHandleSet place = sender.regions(sender.region(X, x, x + 1));
      sender.rti.sendInteractionWithRegions(
          sender.handle(EVENT), sender.parameters(), place, bytes("at " + x), sender.time(1));
    }
    sender.advanceTo(10);
    reader.advanceTo(10, "at 50");
  }

  @Check(rules = "R22", clause = "9.1.7")
  void regionsAreNotConveyedWhileTheSwitchIsOff() throws Exception {
    reader.subscribe(SIGNAL);
    sender.sendIn(SIGNAL, "hidden", sender.region(X, 0, 10));
    assertEquals(Optional.empty(), reader.receives("hidden").regions());
  }

  @Check(rules = "R22", clause = "9.1.7", switches = CONVEY_REGIONS)
  void theDefaultRegionIsConveyedAsAnEmptySetIfThereAreDimensions() throws Exception {
    reader.subscribe(SIGNAL);
    reader.subscribe(PING);
    sender.publish(PING);
    sender.send(SIGNAL, "default");
    assertEquals(Optional.of(Set.of()), reader.receives("default").regions());
    sender.send(PING, "no dimensions");
    assertEquals(Optional.empty(), reader.receives("no dimensions").regions());
  }

  @Check(rules = "R23", clause = "9.1.7", models = HLA_EVOKED, switches = CONVEY_REGIONS)
  void aConveyedRegionIsACopyFromTheTimeOfSendingWithItsDefaultRanges() throws Exception {
    reader.subscribe(CALL);
    reader.doze();
    RegionHandle mouth = sender.region(X, 20, 30);
    sender.sendIn(CALL, "call", mouth);
    sender.move(mouth, X, 70, 80);
    reader.wake();
    assertEquals(
        Optional.of(Set.of(Map.of(X, List.of(20L, 30L), CHANNEL, List.of(0L, 10L)))),
        reader.receives("call").regions());
  }

  @Check(clause = "9.10")
  void aRegionAtASuperclassFiltersSubclassesToo() throws Exception {
    sender.publish(ALARM);
    reader.subscribeIn(SIGNAL, reader.region(X, 0, 10));
    sender.sendIn(ALARM, "far", sender.region(X, 50, 60));
    sender.sendIn(ALARM, "near", sender.region(X, 0, 1));
    reader.hears(INTERACTION, SIGNAL, Set.of(), "near");
    reader.receivesNothing();
  }

  @Check(clause = "9.3")
  void aCommitWithOneUnfinishedRegionCommitsNone() throws Exception {
    RegionHandle ear = reader.region(X, 0, 10);
    reader.subscribeIn(SIGNAL, ear);
    reader.setRange(ear, X, 50, 60);
    RegionHandleSet both = reader.regions(ear, reader.template(Y));
    refuses(InvalidRegion.class, () -> reader.rti.commitRegionModifications(both));
    sender.sendIn(SIGNAL, "old place", sender.region(X, 0, 1));
    reader.receives("old place");
  }
}
