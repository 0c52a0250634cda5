package org.tactus.plus.rollback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlushLoopTest {
  @RegisterExtension final Scene scene = new Scene();
  private final Member peer = scene.peer;

  /** Keeps its own list, and handles so many of its events after each flush, whatever the grant. */
  private static final class Flushing extends Looping {
    @Checkpointed
    PriorityQueue<String> pending = new PriorityQueue<>(Comparator.comparing(Flushing::timeOf));

    @Checkpointed List<String> handled = new ArrayList<>();
    final transient Map<String, Action> effects = new HashMap<>();

    Flushing(int batch, String... own) {
      pending.addAll(List.of(own));
      atEveryGrant =
          () -> {
            for (int i = 0; i < batch && !pending.isEmpty(); i++) {
              String event = pending.remove();
              handled.add(event);
              send("after " + handled.size(), timeOf(event) + 5);
              effects.getOrDefault(event, () -> {}).run();
            }
          };
    }

    @Override
    void hear(String note) {
      (note.contains("@") ? pending : handled).add(note);
    }

    @Override
    void request(long ignored) throws RTIexception {
      rti.flushQueueRequest(time(pending.isEmpty() ? END : timeOf(pending.element())));
    }

    private static long timeOf(String event) {
      return Long.parseLong(event.substring(event.indexOf('@') + 1));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 100})
  void eventsAreHandledInOrderHoweverManyFollowAFlush(int batch) throws Exception {
    Flushing federate = scene.optimistic(new Flushing(batch, "own@15", "own@50"));
    Member conservative = scene.conservative();
    peer.send("b", 30);
    scene.settle();
    assertThat(federate.handled).containsExactly("own@15", "b@30", "own@50");

    peer.advanceTo(18);
    scene.settle();
    peer.send("a", 21);
    scene.finish();

    assertThat(federate.handled).containsExactly("own@15", "a@21", "b@30", "own@50");
    assertThat(conservative.heard)
        .containsExactly("after 1@20", "a@21", "after 2@26", "b@30", "after 3@35", "after 4@55");
  }

  @Test
  void aDiscoveryDoesNotChangeWhatWasSentBelowGvt() throws Exception {
    Flushing federate = scene.optimistic(new Flushing(1, "own@15", "own@50"));
    Member conservative = scene.conservative();
    peer.advanceTo(30);
    scene.settle();

    peer.register();
    scene.settle();
    scene.finish();

    assertThat(federate.handled).containsExactly("own@15", "discovery", "own@50");
    assertThat(conservative.heard).containsExactly("after 1@20", "discovery", "after 3@55");
  }

  @Test
  void aCallThatCannotBeUndoneIsMadeOnceThoughLaterEventsAreInTheList() throws Exception {
    Flushing federate = scene.optimistic(new Flushing(1, "own@15", "own@50"));
    federate.effects.put("a@20", () -> federate.sendUntimed("once"));
    peer.send("a", 20);
    scene.settle();
    peer.send("b", 30);
    scene.settle();
    peer.send("c", 25);
    scene.settle();
    scene.finish();

    assertThat(federate.handled).containsExactly("own@15", "a@20", "c@25", "b@30", "own@50");
    assertThat(scene.observed()).containsOnlyOnce("once");
  }

  @Test
  void aFederateThatGoesBeyondItsGrantIsRefusedACallThatCannotBeUndone() throws Exception {
    Flushing federate =
        scene.optimistic(
            new Flushing(2, "own@15", "own@40", "own@50"),
            Scene.OPTIONS.flushing(RollbackOptions.Flushing.BATCH));
    federate.effects.put("own@50", federate::register);
    peer.send("a", 20);

    assertThatThrownBy(scene::settle)
        .isInstanceOf(RTIinternalError.class)
        .hasMessageContainingAll("registerObjectInstance", "beyond the grant");
    // With a request open, it resigns without waiting for its grant to be final.
    federate.request(Member.END);
  }
}
