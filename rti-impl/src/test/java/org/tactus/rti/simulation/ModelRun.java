package org.tactus.rti.simulation;

import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** One run of the deterministic model, from its start or from a save. */
final class ModelRun {
  static final int SIZE = 3;
  static final String LABEL = "model";
  private static final int MAX_STEPS = 500_000;

  final Network network;
  final List<ModelActor> actors = new ArrayList<>();

  /** Joins federates, under names that no save knows unless {@code prefix} is "role". */
  ModelRun(Network network, Map<String, ModelActor.State> saves, String prefix)
      throws RTIexception {
    this.network = network;
    for (int i = 0; i < SIZE; i++) {
      ModelActor actor = new ModelActor(network, saves);
      actor.join(prefix + i, i == 0 ? Actor.INTEGER : null);
      actors.add(actor);
    }
  }

  ModelRun start(long model) throws RTIexception {
    for (int i = 0; i < SIZE; i++) {
      actors.get(i).start("role" + i, model * SIZE + i);
    }
    Actor.settle(network, actors);
    return this;
  }

  /** Saves halfway, at a logical time or as soon as can be, while the model goes on. */
  ModelRun save(boolean timed) throws RTIexception {
    ModelActor first = actors.get(0);
    int before = first.results;
    runUntil(() -> first.now() >= 10);
    if (timed) {
      first.rti.requestFederationSave(
          LABEL, first.time(first.now() + 9 + network.random.nextInt(9)));
    } else {
      first.rti.requestFederationSave(LABEL);
    }
    runUntil(() -> actors.stream().allMatch(actor -> actor.results > before));
    return this;
  }

  /** Asks for a restore, and returns why it failed, or null. */
  Object restore() throws RTIexception {
    actors.get(0).rti.requestFederationRestore(LABEL);
    Actor.settle(network, actors);
    return actors.get(0).failure;
  }

  List<Long> finish() throws RTIexception {
    runUntil(() -> actors.stream().allMatch(actor -> actor.now() >= ModelActor.END));
    return actors.stream().map(ModelActor::digest).sorted().toList();
  }

  private void runUntil(BooleanSupplier done) throws RTIexception {
    for (int step = 0; !done.getAsBoolean(); step++) {
      Actor.check(step < MAX_STEPS, "deadlock");
      network.step();
      actors.get(network.random.nextInt(SIZE)).act();
    }
  }
}
