package org.tactus.rti.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * One of three federates, each of another API. In each round, one of them updates a tank's fuel and
 * then passes it to the next, and each shoots into the region of the next.
 */
final class Relay {
  static final List<String> APIS = List.of("1.3", "2000", "2010");

  private Relay() {}

  /** Takes the settings, the federation and the API, and prints what arrives. */
  public static void main(String[] args) throws Exception {
    play(new Stage(args[0], args[1]), APIS.indexOf(args[2]))
        .forEach(line -> System.out.println("got " + line));
  }

  static Member member(Stage stage, int seat) throws Exception {
    return seat == 0
        ? new Member13(stage)
        : seat == 1 ? new Member2000(stage) : new Member2010(stage);
  }

  static List<String> play(Stage stage, int seat) throws Exception {
    Member me = member(stage, seat);
    me.join();
    me.joined = true;
    me.declare(10L * seat);
    me.enableTime();
    if (seat == 0) {
      me.registerTank("T1");
    }
    meet(me, "start", seat);
    List<String> log = new ArrayList<>();
    for (int round = 0; round < APIS.size(); round++) {
      double time = round + 1;
      if (seat == round) {
        me.updateFuel("T1", ("fuel from " + APIS.get(seat)).getBytes(StandardCharsets.UTF_8), time);
      }
      me.shoot(
          10L * ((seat + 1) % 3) + 3L * round,
          ("shot from " + APIS.get(seat)).getBytes(StandardCharsets.UTF_8),
          time);
      me.requestAdvance(time);
      String granted = me.hears("timeAdvanceGrant").arguments().get(0).toString();
      for (String kind : List.of("reflectAttributeValues", "receiveInteraction")) {
        for (Member.Heard message : me.heard(kind)) {
          assertThat(message.arguments())
              .anyMatch(argument -> String.valueOf(argument).equals(granted));
          log.add(new String(me.valueOf(message), StandardCharsets.UTF_8) + " at " + granted);
        }
      }
      if (seat == round + 1) {
        me.acquireFuel("T1");
        me.hears("attributeOwnershipAcquisitionNotification");
      } else if (seat == round && seat < 2) {
        me.hears("requestAttributeOwnershipRelease");
        me.releaseFuel("T1");
      }
    }
    meet(me, "end", seat);
    me.resign();
    return log;
  }

  private static void meet(Member me, String place, int seat) throws Exception {
    me.registerPoint(place + seat);
    for (int i = 0; i < APIS.size(); i++) {
      me.hears("announceSynchronizationPoint");
    }
  }

  /** What each seat must get. */
  static List<String> expected(int seat) {
    return switch (seat) {
      case 0 ->
          List.of(
              "shot from 2010 at 1.0",
              "fuel from 2000 at 2.0",
              "shot from 2010 at 2.0",
              "fuel from 2010 at 3.0",
              "shot from 2010 at 3.0");
      case 1 ->
          List.of(
              "fuel from 1.3 at 1.0",
              "shot from 1.3 at 1.0",
              "shot from 1.3 at 2.0",
              "fuel from 2010 at 3.0",
              "shot from 1.3 at 3.0");
      default ->
          List.of(
              "fuel from 1.3 at 1.0",
              "shot from 2000 at 1.0",
              "fuel from 2000 at 2.0",
              "shot from 2000 at 2.0",
              "shot from 2000 at 3.0");
    };
  }
}
