package org.tactus.rti.hla13;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti.ArrayIndexOutOfBounds;
import hla.rti.DimensionNotDefined;
import hla.rti.FederateNotSubscribed;
import hla.rti.InteractionClassNotSubscribed;
import hla.rti.InvalidExtents;
import hla.rti.InvalidRegionContext;
import hla.rti.NameNotFound;
import hla.rti.ReceivedInteraction;
import hla.rti.Region;
import hla.rti.RegionInUse;
import hla.rti.RegionNotKnown;
import hla.rti.SpaceNotDefined;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.portico.impl.hla13.types.DoubleTime;
import org.tactus.rti.adapter.Member;
import org.tactus.rti.adapter.Member.Heard;
import org.tactus.rti.adapter.Member13;
import org.tactus.rti.adapter.Scenarios;

class RegionServicesTest extends Scenarios {
  private static final byte[] TAG = Member.TAG;

  private final Member13 a = stage.enter(new Member13(stage));
  private final Member13 b = stage.enter(new Member13(stage));

  RegionServicesTest() throws Exception {}

  @Test
  void spacesAndDimensionsHaveTheirOwnNames() throws Exception {
    int geo = a.rti.getRoutingSpaceHandle("Geo");
    int band = a.rti.getRoutingSpaceHandle("band");

    assertThat(a.rti.getRoutingSpaceName(band)).isEqualTo("Band");
    assertThat(a.rti.getDimensionName(a.rti.getDimensionHandle("y", geo), geo)).isEqualTo("Y");
    assertThat(a.rti.getAttributeRoutingSpaceHandle(a.attribute("Radio"), a.tank()))
        .isEqualTo(band);
    assertThat(a.rti.getAttributeRoutingSpaceHandle(a.attribute("Fuel"), a.tank())).isEqualTo(-1);
    assertThat(a.rti.getInteractionRoutingSpaceHandle(a.shot())).isEqualTo(geo);
    refuses(NameNotFound.class, () -> a.rti.getDimensionHandle("Y", band));
    refuses(NameNotFound.class, () -> a.rti.getRoutingSpaceHandle("Time"));
    refuses(
        DimensionNotDefined.class,
        () -> a.rti.getDimensionName(a.rti.getDimensionHandle("X", geo), band));
    refuses(SpaceNotDefined.class, () -> a.rti.createRegion(-1, 1));
    refuses(InvalidExtents.class, () -> a.rti.createRegion(geo, 0));
    refuses(InvalidExtents.class, () -> a.rti.createRegion(geo, Integer.MAX_VALUE));
  }

  @Test
  void aRegionIsKnownByItsTokenUntilItIsDeleted() throws Exception {
    Region region = a.region("Geo", 0, 5, 10, 15);
    int token = a.rti.getRegionToken(region);
    assertThat(a.rti.getRegion(token)).isSameAs(region);
    refuses(
        RegionNotKnown.class, () -> b.rti.subscribeInteractionClassWithRegion(b.shot(), region));
    refuses(
        InvalidRegionContext.class,
        () ->
            a.rti.subscribeObjectClassAttributesWithRegion(
                a.tank(), region, a.attributes("Radio")));

    a.rti.subscribeInteractionClassPassivelyWithRegion(a.shot(), region);
    refuses(RegionInUse.class, () -> a.rti.deleteRegion(region));
    a.rti.unsubscribeInteractionClassWithRegion(a.shot(), region);
    refuses(
        InteractionClassNotSubscribed.class,
        () -> a.rti.unsubscribeInteractionClassWithRegion(a.shot(), region));
    a.rti.deleteRegion(region);
    refuses(RegionNotKnown.class, () -> a.rti.getRegion(token));
    refuses(RegionNotKnown.class, () -> a.rti.notifyOfRegionModification(region));
  }

  @Test
  void aChangeCountsOnlyOnceNotifiedAndABadOneNotAtAll() throws Exception {
    Region listening = b.region("Geo", 0, 5, 10, 15);
    int x = b.rti.getDimensionHandle("X", listening.getSpaceHandle());
    b.rti.subscribeInteractionClassWithRegion(b.shot(), listening);
    listening.setRangeUpperBound(0, x, 9);
    listening.setRangeLowerBound(1, x, 16);
    refuses(InvalidExtents.class, () -> b.rti.notifyOfRegionModification(listening));
    refuses(ArrayIndexOutOfBounds.class, () -> listening.setRangeLowerBound(2, x, 0));
    stage.settle();
    a.rti.publishInteractionClass(a.shot());
    a.rti.sendInteractionWithRegion(a.shot(), a.noParameters(), null, a.region("Geo", 7, 8));
    a.rti.sendInteractionWithRegion(
        a.shot(), a.noParameters(), TAG, a.region("Geo", 12, 13), new DoubleTime(1));

    Heard only = b.hears("receiveInteraction");
    assertThat(only.get(byte[].class)).isEqualTo(TAG);
    Region sent = only.get(ReceivedInteraction.class).getRegion();
    assertThat(List.of(sent.getRangeLowerBound(0, x), sent.getRangeUpperBound(0, x)))
        .containsExactly(12L, 13L);
  }

  @Test
  void anAttributeHasOneUpdateRegionAtATime() throws Exception {
    Region near = a.region("Geo", 0, 10);
    Region far = a.region("Geo", 90, 100);
    int[] both = {a.attribute("Position"), a.attribute("Heading")};
    a.rti.publishObjectClass(a.tank(), a.attributes("Position", "Heading"));
    b.rti.subscribeObjectClassAttributesWithRegion(
        b.tank(), b.region("Geo", 5, 6), b.attributes("Position", "Heading"));
    int tank =
        a.rti.registerObjectInstanceWithRegion(a.tank(), "T1", both, new Region[] {near, near});
    b.hears("discoverObjectInstance");

    a.rti.associateRegionForUpdates(far, tank, a.attributes("Position"));
    a.rti.updateAttributeValues(tank, a.values("Position", "Heading"), TAG);
    assertThat(b.reflected()).containsExactly("Heading");
    // Position leaves the far region, for the default one.
    a.rti.associateRegionForUpdates(far, tank, a.attributes("Heading"));
    a.rti.updateAttributeValues(tank, a.values("Position", "Heading"), TAG);
    assertThat(b.reflected()).containsExactly("Position");
    refuses(InvalidRegionContext.class, () -> a.rti.unassociateRegionForUpdates(near, tank));
    a.rti.unassociateRegionForUpdates(far, tank);
    a.rti.updateAttributeValues(tank, a.values("Heading"), TAG);
    assertThat(b.reflected()).containsExactly("Heading");
  }

  @Test
  void aRequestWithARegionAsksOnlyThoseInIt() throws Exception {
    int[] position = {a.attribute("Position")};
    a.rti.publishObjectClass(a.tank(), a.attributes("Position"));
    a.rti.registerObjectInstanceWithRegion(
        a.tank(), position, new Region[] {a.region("Geo", 90, 100)});
    int near =
        a.rti.registerObjectInstanceWithRegion(
            a.tank(), position, new Region[] {a.region("Geo", 0, 10)});
    refuses(
        InvalidRegionContext.class,
        () -> a.rti.registerObjectInstanceWithRegion(a.tank(), position, new Region[0]));
    Region listening = b.region("Geo", 5, 6);
    b.rti.subscribeObjectClassAttributesPassivelyWithRegion(
        b.tank(), listening, b.attributes("Position"));
    stage.settle();
    b.rti.requestClassAttributeValueUpdateWithRegion(b.tank(), b.attributes("Position"), listening);
    stage.settle();

    assertThat(a.heard("provideAttributeValueUpdate"))
        .extracting(heard -> heard.get(Integer.class))
        .containsExactly(near);
    b.rti.unsubscribeObjectClassWithRegion(b.tank(), listening);
    refuses(
        FederateNotSubscribed.class,
        () -> b.rti.unsubscribeObjectClassWithRegion(b.tank(), listening));
  }
}
