package org.tactus.rti.hla13;

import hla.rti.AttributeHandleSet;
import hla.rti.AttributeNotDefined;
import hla.rti.FederateNotSubscribed;
import hla.rti.InteractionClassNotPublished;
import hla.rti.InteractionClassNotSubscribed;
import hla.rti.ObjectClassNotPublished;
import hla.rti.ObjectClassNotSubscribed;
import hla.rti.Region;
import hla.rti.RegionNotKnown;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.util.Map;
import java.util.Set;
import org.tactus.rti.adapter.Connection;
import org.tactus.rti.handle.AttributeId;
import org.tactus.rti.handle.InteractionClassId;
import org.tactus.rti.handle.ObjectClassId;
import org.tactus.rti.hla13.Ledger.Kind;

/**
 * Publishing and subscribing, with or without a region. A 1.3 call replaces the last for its class
 * and region, so it becomes a 2010 call that adds, and then one that takes away the rest; in that
 * order, nothing that is in both sets ever lapses.
 */
final class Declarations {
  private static final int NO_REGION = Ledger.NO_REGION;

  private final Connection<?, ?, ?> connection;
  private final Ledger ledger;
  private final Regions regions;

  Declarations(Connection<?, ?, ?> connection, Ledger ledger, Regions regions) {
    this.connection = connection;
    this.ledger = ledger;
    this.regions = regions;
  }

  void publishObjectClass(int objectClass, AttributeHandleSet attributes)
      throws RTIexception, AttributeNotDefined {
    RTIambassador rti = connection.rti();
    ObjectClassId id = new ObjectClassId(objectClass);
    Set<Integer> wanted = Conversions.numbers(attributes);
    if (wanted.isEmpty()) {
      rti.unpublishObjectClass(id);
    } else {
      // 1.3 always publishes the privilege to delete along with the class.
      wanted.add(((AttributeId) rti.getAttributeHandle(id, Names.PRIVILEGE)).id());
      Set<Integer> old = ledger.get(Kind.PUBLISHED_ATTRIBUTES, objectClass, NO_REGION);
      rti.publishObjectClassAttributes(id, Conversions.attributes(wanted));
      try {
        unpublish(id, Conversions.without(old, wanted));
      } catch (hla.rti1516e.exceptions.OwnershipAcquisitionPending refused) {
        unpublish(id, Conversions.without(wanted, old));
        throw refused;
      }
    }
    ledger.put(Kind.PUBLISHED_ATTRIBUTES, objectClass, NO_REGION, wanted);
  }

  private void unpublish(ObjectClassId objectClass, Set<Integer> attributes) throws RTIexception {
    if (!attributes.isEmpty()) {
      connection
          .rti()
          .unpublishObjectClassAttributes(objectClass, Conversions.attributes(attributes));
    }
  }

  void unpublishObjectClass(int objectClass) throws RTIexception, ObjectClassNotPublished {
    connection.rti().unpublishObjectClass(new ObjectClassId(objectClass));
    if (!withdraw(Kind.PUBLISHED_ATTRIBUTES, objectClass, NO_REGION)) {
      throw new ObjectClassNotPublished(objectClassName(objectClass) + " is not published");
    }
  }

  void publishInteractionClass(int interaction) throws RTIexception {
    connection.rti().publishInteractionClass(new InteractionClassId(interaction));
    ledger.put(Kind.PUBLISHED_INTERACTION, interaction, NO_REGION, Ledger.WHOLE);
  }

  void unpublishInteractionClass(int interaction)
      throws RTIexception, InteractionClassNotPublished {
    connection.rti().unpublishInteractionClass(new InteractionClassId(interaction));
    if (!withdraw(Kind.PUBLISHED_INTERACTION, interaction, NO_REGION)) {
      throw new InteractionClassNotPublished(interactionName(interaction) + " is not published");
    }
  }

  void subscribeObjectClassAttributes(int objectClass, AttributeHandleSet attributes)
      throws RTIexception, AttributeNotDefined {
    connection
        .rti()
        .subscribeObjectClassAttributes(
            new ObjectClassId(objectClass), Conversions.attributes(attributes));
    keepOnly(objectClass, NO_REGION, Conversions.numbers(attributes));
  }

  void subscribeObjectClassAttributesWithRegion(
      int objectClass, Region region, AttributeHandleSet attributes)
      throws RTIexception, hla.rti.RTIexception {
    int token = regions.getRegionToken(region);
    Set<Integer> wanted = Conversions.numbers(attributes);
    connection
        .rti()
        .subscribeObjectClassAttributesWithRegions(
            new ObjectClassId(objectClass), regions.pairs(Map.of(token, wanted)));
    keepOnly(objectClass, token, wanted);
  }

  void subscribeObjectClassAttributesPassively(int objectClass, AttributeHandleSet attributes)
      throws RTIexception, AttributeNotDefined {
    connection
        .rti()
        .subscribeObjectClassAttributesPassively(
            new ObjectClassId(objectClass), Conversions.attributes(attributes));
    keepOnly(objectClass, NO_REGION, Conversions.numbers(attributes));
  }

  void subscribeObjectClassAttributesPassivelyWithRegion(
      int objectClass, Region region, AttributeHandleSet attributes)
      throws RTIexception, hla.rti.RTIexception {
    int token = regions.getRegionToken(region);
    Set<Integer> wanted = Conversions.numbers(attributes);
    connection
        .rti()
        .subscribeObjectClassAttributesPassivelyWithRegions(
            new ObjectClassId(objectClass), regions.pairs(Map.of(token, wanted)));
    keepOnly(objectClass, token, wanted);
  }

  /**
   * Ends the subscriptions of a class and region that are not wanted, and returns whether it had
   * any before.
   */
  private boolean keepOnly(int objectClass, int token, Set<Integer> wanted) throws RTIexception {
    Set<Integer> unwanted =
        Conversions.without(ledger.get(Kind.SUBSCRIBED_ATTRIBUTES, objectClass, token), wanted);
    ObjectClassId id = new ObjectClassId(objectClass);
    if (!unwanted.isEmpty() && token == NO_REGION) {
      connection.rti().unsubscribeObjectClassAttributes(id, Conversions.attributes(unwanted));
    } else if (!unwanted.isEmpty()) {
      connection
          .rti()
          .unsubscribeObjectClassAttributesWithRegions(id, regions.pairs(Map.of(token, unwanted)));
    }
    return !ledger.put(Kind.SUBSCRIBED_ATTRIBUTES, objectClass, token, wanted).isEmpty();
  }

  void unsubscribeObjectClass(int objectClass) throws RTIexception, ObjectClassNotSubscribed {
    connection.rti().unsubscribeObjectClass(new ObjectClassId(objectClass));
    if (!withdraw(Kind.SUBSCRIBED_ATTRIBUTES, objectClass, NO_REGION)) {
      throw new ObjectClassNotSubscribed(objectClassName(objectClass) + " is not subscribed");
    }
  }

  void unsubscribeObjectClassWithRegion(int objectClass, Region region)
      throws RTIexception, hla.rti.RTIexception {
    if (!keepOnly(objectClass, regions.getRegionToken(region), Set.of())) {
      throw new FederateNotSubscribed(
          objectClassName(objectClass) + " is not subscribed with " + region);
    }
  }

  void subscribeInteractionClass(int interaction) throws RTIexception {
    connection.rti().subscribeInteractionClass(new InteractionClassId(interaction));
    ledger.put(Kind.SUBSCRIBED_INTERACTION, interaction, NO_REGION, Ledger.WHOLE);
  }

  void subscribeInteractionClassWithRegion(int interaction, Region region)
      throws RTIexception, RegionNotKnown {
    connection
        .rti()
        .subscribeInteractionClassWithRegions(
            new InteractionClassId(interaction), regions.extents(region));
    ledger.put(
        Kind.SUBSCRIBED_INTERACTION, interaction, regions.getRegionToken(region), Ledger.WHOLE);
  }

  void subscribeInteractionClassPassively(int interaction) throws RTIexception {
    connection.rti().subscribeInteractionClassPassively(new InteractionClassId(interaction));
    ledger.put(Kind.SUBSCRIBED_INTERACTION, interaction, NO_REGION, Ledger.WHOLE);
  }

  void subscribeInteractionClassPassivelyWithRegion(int interaction, Region region)
      throws RTIexception, RegionNotKnown {
    connection
        .rti()
        .subscribeInteractionClassPassivelyWithRegions(
            new InteractionClassId(interaction), regions.extents(region));
    ledger.put(
        Kind.SUBSCRIBED_INTERACTION, interaction, regions.getRegionToken(region), Ledger.WHOLE);
  }

  void unsubscribeInteractionClass(int interaction)
      throws RTIexception, InteractionClassNotSubscribed {
    connection.rti().unsubscribeInteractionClass(new InteractionClassId(interaction));
    if (!withdraw(Kind.SUBSCRIBED_INTERACTION, interaction, NO_REGION)) {
      throw new InteractionClassNotSubscribed(interactionName(interaction) + " is not subscribed");
    }
  }

  void unsubscribeInteractionClassWithRegion(int interaction, Region region)
      throws RTIexception, hla.rti.RTIexception {
    connection
        .rti()
        .unsubscribeInteractionClassWithRegions(
            new InteractionClassId(interaction), regions.extents(region));
    if (!withdraw(Kind.SUBSCRIBED_INTERACTION, interaction, regions.getRegionToken(region))) {
      throw new InteractionClassNotSubscribed(
          interactionName(interaction) + " is not subscribed with " + region);
    }
  }

  private boolean withdraw(Kind kind, int subject, int token) {
    return !ledger.put(kind, subject, token, Set.of()).isEmpty();
  }

  private String objectClassName(int objectClass) throws RTIexception {
    return new Names(connection).getObjectClassName(objectClass);
  }

  private String interactionName(int interaction) throws RTIexception {
    return new Names(connection).getInteractionClassName(interaction);
  }
}
