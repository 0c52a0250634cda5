package org.tactus.rti.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.tactus.rti.handle.AttributeValues;
import org.tactus.rti.simulation.FieldActor.Area;
import org.tactus.rti.simulation.FieldActor.Item;

/** A federation that trades attributes, moves regions, and is saved and restored, at random. */
final class FieldScenario {
  private static final int STEPS = 700;

  int delivered;
  int filtered;
  int restores;

  private final Network network;
  private final Random random;
  private final List<FieldActor> actors = new ArrayList<>();
  private boolean saved;

  FieldScenario(Network network) {
    this.network = network;
    random = network.random;
  }

  int acquisitions() {
    return actors.stream().mapToInt(actor -> actor.acquisitions).sum();
  }

  void run() throws RTIexception {
    // A large federation has its interactions matched through the index.
    int size = random.nextInt(5) == 0 ? 16 : 2 + random.nextInt(3);
    for (int i = 0; i < size; i++) {
      FieldActor actor = new FieldActor(network);
      actor.join("actor" + i, i == 0 ? Actor.FLOAT : null);
      actor.rti.publishObjectClassAttributes(actor.unit, actor.setOf(actor.attributes));
      actor.rti.publishInteractionClass(actor.event);
      actors.add(actor);
    }
    for (int step = 0; step < STEPS * (1 + size / 8); step++) {
      FieldActor actor = actors.get(random.nextInt(actors.size()));
      int choice = random.nextInt(200);
      if (choice < 8 && !actor.books.regions.isEmpty()) {
        checkDeliveries(actor);
      } else if (choice == 8) {
        saveOrRestore(actor, saved && random.nextBoolean());
      } else {
        network.step();
        actor.act();
      }
      checkOneOwner();
    }
    checkEveryAcquisitionEnds();
  }

  /** The others go on until they hear of it, so that the save holds undelivered callbacks. */
  private void saveOrRestore(FieldActor requester, boolean restore) throws RTIexception {
    int before = requester.results;
    if (restore) {
      requester.rti.requestFederationRestore("field");
      restores++;
    } else {
      requester.rti.requestFederationSave("field");
      saved = true;
    }
    for (int left = 20; left > 0 && requester.results == before; left--) {
      try {
        actors.get(random.nextInt(actors.size())).act();
      } catch (SaveInProgress | RestoreInProgress told) {
        network.step();
      }
    }
    Actor.settle(network, actors);
    for (FieldActor actor : actors) {
      assertThat(actor.results).isEqualTo(before + 1);
      assertThat(actor.failure).isNull();
    }
  }

  private void checkOneOwner() throws RTIexception {
    Set<Item> owned = new HashSet<>();
    for (FieldActor actor : actors) {
      actor.books.owned.forEach(item -> Actor.check(owned.add(item), "%s has two owners", item));
    }
    FieldActor actor = actors.get(random.nextInt(actors.size()));
    for (ObjectInstanceHandle instance : actor.books.known) {
      for (AttributeHandle attribute : actor.attributes) {
        Actor.check(
            actor.rti.isAttributeOwnedByFederate(instance, attribute)
                == actor.ownedOf(instance).contains(attribute),
            "the RTI and the books differ on an owner");
      }
    }
  }

  private void checkDeliveries(FieldActor sender) throws RTIexception {
    Actor.settle(network, actors);
    Map<Item, List<Area>> sent = new HashMap<>();
    for (ObjectInstanceHandle instance : sender.books.known) {
      AttributeHandleValueMap values = new AttributeValues();
      sender.ownedOf(instance).forEach(attribute -> values.put(attribute, Actor.tag(0)));
      sender.rti.updateAttributeValues(instance, values, null);
    }
    sender.books.owned.forEach(item -> sent.put(item, sender.books.areas(item)));
    RegionHandleSet regions = sender.someRegions();
    sender.rti.sendInteractionWithRegions(sender.event, null, regions, null);
    sent.put(
        new Item(null, FieldActor.EVENTS),
        regions.stream().map(sender.books.regions::get).toList());
    Actor.settle(network, actors);
    for (FieldActor actor : actors) {
      List<Item> expected =
          sent.keySet().stream()
              .filter(
                  item ->
                      actor != sender && actor.books.subscribes(item.attribute(), sent.get(item)))
              .toList();
      assertThat(actor.heard).containsExactlyInAnyOrderElementsOf(expected);
      actor.heard.clear();
      delivered += expected.size();
      filtered += actor == sender ? 0 : sent.size() - expected.size();
    }
  }

  private void checkEveryAcquisitionEnds() throws RTIexception {
    for (int round = 0; round <= actors.size(); round++) {
      for (FieldActor actor : actors) {
        Actor.settle(network, actors);
        actor.release();
      }
    }
    actors.forEach(actor -> assertThat(actor.books.wanted).isEmpty());
  }
}
