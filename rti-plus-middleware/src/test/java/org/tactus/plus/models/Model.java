package org.tactus.plus.models;

import hla.rti1516e.time.HLAfloat64TimeFactory;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.tactus.plus.fixture.Beats;

/** A random federation: what each federate does at each time. It follows from the seed alone. */
record Model(long seed, String timeType, int endTime, List<Actor> actors) {
  static final List<String> ATTRIBUTES = List.of("Level", "Price");
  private static final List<String> TIME_TYPES =
      List.of(HLAfloat64TimeFactory.NAME, HLAinteger64TimeFactory.NAME, Beats.NAME);
  private static final int[] LOOKAHEADS = {1, 2, 3, 7};
  private static final int GREATEST_LOOKAHEAD = 7;

  /**
   * A federate. It registers the instance {@code s} + its index.
   *
   * @param advanceKind which of the four conservative requests it uses
   */
  record Actor(
      int index,
      int lookahead,
      int advanceKind,
      boolean immediate,
      boolean late,
      NavigableMap<Integer, List<Step>> script) {}

  record Slot(int instance, String attribute) {
    String instanceName() {
      return "s" + instance;
    }

    @Override
    public String toString() {
      return instanceName() + "." + attribute;
    }
  }

  sealed interface Step {}

  record Put(Slot slot, int value, int time, boolean stamped) implements Step {}

  /** Reads that are opened together. A federate that does not wait goes straight on to advance. */
  record Get(List<Slot> slots, boolean timed, boolean waits) implements Step {}

  record Promise(Slot slot, int until) implements Step {}

  /** Gives an attribute away: 0 unconditionally, 1 if wanted, 2 by negotiation. */
  record Give(Slot slot, int style) implements Step {}

  record Take(Slot slot) implements Step {}

  record Delete(int instance, int time) implements Step {}

  record Ping(int time) implements Step {}

  /** Lets the late federate join, and waits until it has. */
  record Admit() implements Step {}

  static Model of(long seed) {
    return new Generator(seed).generate();
  }

  private static final class Generator {
    private final long seed;
    private final SplittableRandom random;
    private final List<Actor> actors = new ArrayList<>();
    private final Map<Slot, Integer> owners = new LinkedHashMap<>();
    private final Map<Slot, Integer> floors = new HashMap<>();
    private final Map<Integer, Integer> deletions = new HashMap<>();
    private final Map<Slot, Integer> nextTransfer = new HashMap<>();
    private int nextValue;

    Generator(long seed) {
      this.seed = seed;
      random = new SplittableRandom(seed);
    }

    Model generate() {
      // Some are long enough for their lists to be pruned.
      int endTime = seed % 100 == 0 ? 200 : random.nextInt(4, 14);
      int founders = random.nextInt(2, 4);
      for (int i = 0; i < founders; i++) {
        begin(add(false), 0);
      }
      int admission = random.nextInt(3) == 0 ? random.nextInt(1, 5) : -1;
      // Until then the late federate may be given any time, and may miss a deleted instance.
      int lateStart = admission < 0 ? 0 : admission + GREATEST_LOOKAHEAD + 1;
      for (int time = 0; time < endTime + lateStart; time++) {
        if (time == admission) {
          steps(actors.get(0), time).add(new Admit());
        } else if (time == lateStart && admission >= 0) {
          begin(add(true), time);
        } else if (time > 0 && random.nextInt(5) == 0) {
          transfer(time);
        }
        for (Actor actor : actors) {
          if (random.nextInt(3) > 0) {
            act(actor, time, time >= lateStart);
          }
        }
      }
      return new Model(
          seed, TIME_TYPES.get(random.nextInt(TIME_TYPES.size())), endTime + lateStart, actors);
    }

    private Actor add(boolean late) {
      int lookahead = LOOKAHEADS[random.nextInt(LOOKAHEADS.length)];
      actors.add(
          new Actor(
              actors.size(),
              lookahead,
              random.nextInt(4),
              random.nextInt(4) == 0,
              late,
              new TreeMap<>()));
      return actors.get(actors.size() - 1);
    }

    private void begin(Actor actor, int time) {
      for (String attribute : ATTRIBUTES) {
        Slot slot = new Slot(actor.index(), attribute);
        owners.put(slot, actor.index());
        steps(actor, time).add(new Put(slot, nextValue++, time, true));
      }
    }

    private static List<Step> steps(Actor actor, int time) {
      return actor.script().computeIfAbsent(time, key -> new ArrayList<>());
    }

    private Slot pick(Predicate<Slot> allowed) {
      List<Slot> slots = owners.keySet().stream().filter(allowed).toList();
      return slots.isEmpty() ? null : slots.get(random.nextInt(slots.size()));
    }

    private void transfer(int time) {
      // Transfers ignore logical time, so a taker that runs ahead must not meet an earlier one.
      Slot slot =
          pick(
              each ->
                  !deletions.containsKey(each.instance())
                      && nextTransfer.getOrDefault(each, 0) <= time);
      Actor taker = actors.get(random.nextInt(actors.size()));
      if (slot != null && owners.get(slot) != taker.index()) {
        steps(actors.get(owners.put(slot, taker.index())), time)
            .add(new Give(slot, random.nextInt(3)));
        steps(taker, time).add(new Take(slot));
        nextTransfer.put(slot, time + GREATEST_LOOKAHEAD + 1);
      }
    }

    private void act(Actor actor, int time, boolean mayDelete) {
      List<Step> steps = steps(actor, time);
      for (int left = random.nextInt(1, 5); left > 0; left--) {
        Slot own =
            pick(
                slot ->
                    owners.get(slot) == actor.index() && !deletions.containsKey(slot.instance()));
        int choice = random.nextInt(100);
        if (choice < 45) {
          read(steps, time, left > 1 || random.nextBoolean());
        } else if (choice < 85 && own != null) {
          int at =
              Math.max(
                  time + (random.nextInt(4) == 0 ? random.nextInt(9) : 0),
                  floors.getOrDefault(own, 0));
          steps.add(new Put(own, nextValue++, at, at > time || random.nextBoolean()));
        } else if (choice < 90 && own != null) {
          steps.add(new Promise(own, floors.merge(own, time + random.nextInt(1, 5), Math::max)));
        } else if (choice < 98) {
          steps.add(new Ping(time + actor.lookahead() + random.nextInt(3)));
        } else if (mayDelete && ownsItsInstance(actor) && !deletions.containsKey(actor.index())) {
          int at = time + actor.lookahead() + 4;
          deletions.put(actor.index(), at);
          steps.add(new Delete(actor.index(), at));
        }
      }
    }

    private boolean ownsItsInstance(Actor actor) {
      return ATTRIBUTES.stream()
          .allMatch(name -> owners.get(new Slot(actor.index(), name)) == actor.index());
    }

    private void read(List<Step> steps, int time, boolean waits) {
      List<Slot> slots = new ArrayList<>();
      for (int left = random.nextInt(1, 3); left > 0; left--) {
        // At the very time of a deletion, an available grant may or may not follow the removal.
        Slot slot = pick(each -> deletions.getOrDefault(each.instance(), -1) != time);
        if (slot != null) {
          slots.add(slot);
        }
      }
      steps.add(new Get(slots, random.nextBoolean(), waits));
    }
  }
}
