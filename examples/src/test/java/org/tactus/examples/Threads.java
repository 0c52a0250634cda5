package org.tactus.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.tactus.examples.federate.Seat;

/** Runs a federation's federates as threads of this JVM. */
public final class Threads {
  private Threads() {}

  /** A federate's whole life. */
  public interface Federate<T> {
    T run(Seat seat) throws Exception;
  }

  /** Returns the results by seat, or throws as soon as one federate does. */
  public static <T> List<T> federation(String name, int size, Federate<T> federate)
      throws InterruptedException, ExecutionException {
    ExecutorService threads = Executors.newFixedThreadPool(size, Threads::daemon);
    try {
      CompletionService<T> running = new ExecutorCompletionService<>(threads);
      List<Future<T>> futures = new ArrayList<>();
      for (int i = 0; i < size; i++) {
        Seat seat = new Seat("transport=memory", name, i, size);
        futures.add(running.submit(() -> federate.run(seat)));
      }
      for (int i = 0; i < size; i++) {
        running.take().get();
      }
      List<T> results = new ArrayList<>();
      for (Future<T> future : futures) {
        results.add(future.get());
      }
      return results;
    } finally {
      threads.shutdown();
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    return thread;
  }
}
