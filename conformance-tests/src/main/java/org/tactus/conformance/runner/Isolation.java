package org.tactus.conformance.runner;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tactus.conformance.catalog.Case;
import org.tactus.conformance.report.Outcome;
import org.tactus.conformance.report.Result;
import org.tactus.conformance.report.Verdict;

/** Runs cases one at a time in a worker, and replaces the worker when a case takes it down. */
final class Isolation implements AutoCloseable {
  /** Starting a JVM and an RTI is no part of any case, so a short time limit does not apply. */
  private static final Duration LEAST_START_TIME = Duration.ofSeconds(60);

  private final List<String> command;
  private final Duration limit;
  private WorkerProcess worker;
  private String rtiName = "";
  private String rtiVersion = "";

  Isolation(List<String> command, Duration limit)
      throws IOException, InterruptedException, RtiUnreachable {
    this.command = command;
    this.limit = limit;
    this.worker = start();
  }

  private WorkerProcess start() throws IOException, InterruptedException, RtiUnreachable {
    var started = new WorkerProcess(command);
    Duration startTime = Collections.max(List.of(limit, LEAST_START_TIME));
    Optional<List<String>> greeting = started.reply(startTime);
    if (greeting.isEmpty() || !greeting.get().get(0).equals(Worker.READY)) {
      Verdict end = started.giveUp(startTime);
      throw new RtiUnreachable(
          greeting.map(fields -> fields.get(0)).orElse(end.message()) + end.detail());
    }
    rtiName = greeting.get().get(1);
    rtiVersion = greeting.get().get(2);
    return started;
  }

  String rtiName() {
    return rtiName;
  }

  String rtiVersion() {
    return rtiVersion;
  }

  /** Runs a case, with parameters of {@link Subject} that hold for it alone. */
  Result run(Case source, Map<String, String> parameters) throws IOException, InterruptedException {
    if (!worker.isAlive()) {
      try {
        worker = start();
      } catch (RtiUnreachable e) {
        String reason = String.valueOf(e.getMessage());
        return new Result(
            source,
            new Verdict(
                Outcome.SET_UP_FAILED,
                "Could not reach the RTI again: " + reason,
                "a connection",
                reason,
                ""),
            Duration.ZERO);
      }
    }
    var request = new ArrayList<>(List.of(source.id()));
    parameters.forEach((key, value) -> request.addAll(List.of(key, value)));
    long start = System.nanoTime();
    worker.send(request);
    Verdict verdict =
        worker
            .reply(limit)
            .filter(fields -> fields.size() > 1)
            .map(
                fields ->
                    new Verdict(
                            Outcome.valueOf(fields.get(0)),
                            fields.get(1),
                            fields.get(2),
                            fields.get(3),
                            fields.get(4))
                        .plus(worker.output()))
            .orElseGet(() -> worker.giveUp(limit));
    return new Result(source, verdict, Duration.ofNanos(System.nanoTime() - start));
  }

  @Override
  public void close() throws IOException {
    if (worker.isAlive()) {
      worker.close();
    }
  }
}
