package org.tactus.plus.models;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tactus.plus.models.Model.Actor;
import org.tactus.plus.models.Model.Delete;
import org.tactus.plus.models.Model.Get;
import org.tactus.plus.models.Model.Promise;
import org.tactus.plus.models.Model.Put;
import org.tactus.plus.models.Model.Slot;
import org.tactus.plus.models.Model.Step;
import org.tactus.plus.models.Model.Take;

/**
 * Runs a model in one thread, a time at a time, with no RTI and no wrapper.
 *
 * <p>A federate stops at a read until the owner has done all that it does at that time. When all
 * have stopped, the reads that wait for each other in a cycle get the values written so far.
 */
final class SequentialRun {
  private final Map<Slot, NavigableMap<Integer, Integer>> values = new HashMap<>();
  private final Map<Slot, Integer> owners = new HashMap<>();
  private final Map<Slot, Integer> promises = new HashMap<>();
  private final Map<Integer, Integer> deletions = new HashMap<>();
  private final List<Deque<Step>> programs = new ArrayList<>();
  private final List<Deque<Slot>> openReads = new ArrayList<>();
  private int time;

  /** Each federate's reads, in order. */
  final List<List<String>> reads = new ArrayList<>();

  int mutualReads;

  SequentialRun(Model model) {
    for (Actor actor : model.actors()) {
      Model.ATTRIBUTES.forEach(name -> owners.put(new Slot(actor.index(), name), actor.index()));
      programs.add(new ArrayDeque<>());
      openReads.add(new ArrayDeque<>());
      reads.add(new ArrayList<>());
    }
    for (time = 0; time < model.endTime(); time++) {
      for (Actor actor : model.actors()) {
        List<Step> steps = actor.script().getOrDefault(time, List.of());
        programs.get(actor.index()).addAll(steps);
        steps.stream()
            .filter(Take.class::isInstance)
            .forEach(step -> owners.put(((Take) step).slot(), actor.index()));
      }
      while (!federates().allMatch(this::isDone)) {
        if (federates().noneMatch(this::step)) {
          breakCycles();
        }
      }
    }
  }

  private IntStream federates() {
    return IntStream.range(0, programs.size());
  }

  private boolean isDone(int federate) {
    return programs.get(federate).isEmpty() && openReads.get(federate).isEmpty();
  }

  /** Lets a federate take one step, and says whether it could. */
  private boolean step(int federate) {
    Slot awaited = openReads.get(federate).peek();
    if (awaited != null) {
      int owner = owners.get(awaited);
      boolean isFinal =
          owner == federate || isDone(owner) || promises.getOrDefault(awaited, 0) > time;
      if (isFinal) {
        answer(federate);
      }
      return isFinal;
    }
    Step step = programs.get(federate).poll();
    if (step instanceof Put put) {
      values.computeIfAbsent(put.slot(), slot -> new TreeMap<>()).put(put.time(), put.value());
    } else if (step instanceof Get get) {
      get.slots().stream()
          .filter(slot -> deletions.getOrDefault(slot.instance(), time) >= time)
          .forEach(openReads.get(federate)::add);
    } else if (step instanceof Promise promise) {
      promises.put(promise.slot(), promise.until());
    } else if (step instanceof Delete delete) {
      deletions.put(delete.instance(), delete.time());
    }
    return step != null;
  }

  private void answer(int federate) {
    Slot slot = openReads.get(federate).remove();
    reads.get(federate).add(slot + "=" + values.get(slot).floorEntry(time).getValue() + "@" + time);
  }

  private void breakCycles() {
    List<Integer> inCycles = federates().filter(this::waitsForItself).boxed().toList();
    inCycles.forEach(this::answer);
    mutualReads += inCycles.size();
  }

  private boolean waitsForItself(int federate) {
    return !isDone(federate)
        && IntStream.iterate(federate, each -> owners.get(openReads.get(each).element()))
            .skip(1)
            .limit(programs.size())
            .anyMatch(each -> each == federate);
  }
}
