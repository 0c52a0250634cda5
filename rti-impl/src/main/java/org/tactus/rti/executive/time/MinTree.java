package org.tactus.rti.executive.time;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.jit.NotInlined;

/** A tournament tree over numbered slots: changes and "least but this one" take log n steps. */
final class MinTree<T> {
  private static final int NONE = -1;

  private final Comparator<T> order;
  private final List<@Nullable T> values = new ArrayList<>();

  /** The winning slot under each node; the second half are the leaves. */
  private int[] winners = {NONE, NONE};

  MinTree(Comparator<T> order) {
    this.order = order;
  }

  /** Sets a slot's value or, with null, empties the slot. */
  @NotInlined
  void set(int slot, @Nullable T value) {
    while (values.size() <= slot) {
      values.add(null);
    }
    if (values.set(slot, value) == null && value == null) {
      return;
    }
    if (slot >= winners.length / 2) {
      rebuild();
      return;
    }
    int node = winners.length / 2 + slot;
    winners[node] = value == null ? NONE : slot;
    for (node >>= 1; node > 0; node >>= 1) {
      winners[node] = better(winners[2 * node], winners[2 * node + 1]);
    }
  }

  /** The slot of the least value, or -1 if all are empty. */
  int leastSlot() {
    return winners[1];
  }

  @Nullable T least() {
    return get(winners[1]);
  }

  @Nullable T leastExcept(int slot) {
    if (slot != winners[1]) {
      return least();
    }
    int best = NONE;
    for (int node = winners.length / 2 + slot; node > 1; node >>= 1) {
      best = better(best, winners[node ^ 1]);
    }
    return get(best);
  }

  @Nullable T get(int slot) {
    return slot < 0 || slot >= values.size() ? null : values.get(slot);
  }

  private int better(int left, int right) {
    if (left == NONE || right == NONE) {
      return Math.max(left, right);
    }
    return order.compare(values.get(left), values.get(right)) <= 0 ? left : right;
  }

  private void rebuild() {
    int leaves = Integer.highestOneBit(values.size()) * 2;
    winners = new int[2 * leaves];
    for (int slot = 0; slot < leaves; slot++) {
      winners[leaves + slot] = get(slot) == null ? NONE : slot;
    }
    for (int node = leaves - 1; node > 0; node--) {
      winners[node] = better(winners[2 * node], winners[2 * node + 1]);
    }
  }
}
