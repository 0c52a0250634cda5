package org.tactus.rti.simulation;

import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A federation whose members join, resign, crash, send, retract and advance at random. */
final class TimeScenario {
  private static final int STEPS = 1500;
  private static final int MAX_ACTORS = 6;

  final List<TimeActor> actors = new ArrayList<>();
  final List<TimeActor.Sent> sent = new ArrayList<>();
  final boolean flushes;
  int deliveries;
  int ties;
  int retractionRequests;
  int lateRetractions;

  private final Network network;
  private final Random random;
  private int joins;

  TimeScenario(Network network) {
    this.network = network;
    random = network.random;
    flushes = random.nextInt(3) > 0;
  }

  void run(String timeType) throws RTIexception {
    join(timeType);
    join(null);
    for (int step = 0; step < STEPS; step++) {
      int choice = random.nextInt(1000);
      if (choice < 12 && actors.size() < MAX_ACTORS) {
        join(null);
      } else if (choice > 996 && actors.size() > 2) {
        leave(actors.remove(random.nextInt(actors.size())));
      } else if (choice % 100 == 50) {
        checkNoDeadlock();
      } else if (choice % 3 == 0) {
        network.step();
      } else {
        actors.get(random.nextInt(actors.size())).act();
      }
    }
    finish();
    for (TimeActor.Sent message : sent) {
      for (TimeActor actor : message.audience.stream().filter(actors::contains).toList()) {
        boolean stands = actor.received.contains(message) && !actor.undone.contains(message);
        Actor.check(
            stands != message.retracted,
            "message %s or its retraction is lost",
            sent.indexOf(message));
      }
    }
  }

  private void join(String timeType) throws RTIexception {
    TimeActor actor = new TimeActor(this, network);
    actor.id = ++joins;
    actor.join("actor" + joins, timeType);
    actor.rti.publishInteractionClass(actor.event);
    actor.rti.subscribeInteractionClass(actor.event);
    actors.add(actor);
  }

  private void leave(TimeActor actor) throws RTIexception {
    if (random.nextBoolean()) {
      actor.rti.resignFederationExecution(ResignAction.NO_ACTION);
    }
    actor.wire.close();
  }

  /** When all is quiet, whoever waits must be waiting for a regulator that is free to move. */
  private void checkNoDeadlock() throws RTIexception {
    Actor.settle(network, actors);
    Actor.check(
        actors.stream().noneMatch(TimeActor::waiting)
            || actors.stream().anyMatch(actor -> actor.regulating() && !actor.waiting()),
        "deadlock: %s",
        actors);
  }

  private void finish() throws RTIexception {
    Actor.settle(network, actors);
    double latest = actors.stream().mapToDouble(TimeActor::now).max().orElseThrow();
    double lastStamp = sent.stream().mapToDouble(message -> message.stamp).max().orElse(0);
    long end = (long) Math.max(latest, lastStamp) + 20;
    while (!actors.stream().allMatch(actor -> actor.past((double) end))) {
      Actor.check(
          actors.stream().anyMatch(actor -> !actor.waiting() && !actor.past((double) end)),
          "deadlock on the way to %s: %s",
          end,
          actors);
      for (TimeActor actor : actors) {
        actor.headFor(end);
      }
      Actor.settle(network, actors);
    }
  }
}
