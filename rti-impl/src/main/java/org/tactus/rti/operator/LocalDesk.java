package org.tactus.rti.operator;

import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.tactus.rti.executive.Executive;
import org.tactus.rti.executive.Inspector;
import org.tactus.rti.host.ExecutiveServer;
import org.tactus.rti.wire.StatusMessages.Browse;
import org.tactus.rti.wire.StatusMessages.Catalog;
import org.tactus.rti.wire.StatusMessages.Expel;
import org.tactus.rti.wire.StatusMessages.Snapshot;

/** Reaches the executive of this process, and takes up none of its links. */
public record LocalDesk(ExecutiveServer server, String designator) implements Desk {
  private interface Question<T> {
    void put(Inspector inspector, CompletableFuture<T> answer) throws RTIexception;
  }

  @Override
  public Snapshot inspect() throws IOException {
    return ask((inspector, answer) -> inspector.inspect(answer, answer::complete));
  }

  @Override
  public Catalog browse(Browse query) throws IOException {
    return ask((inspector, answer) -> answer.complete(inspector.browse(query)));
  }

  @Override
  public void expel(Expel order) throws IOException {
    ask(
        (inspector, answer) -> {
          inspector.expel(order);
          answer.complete(order);
        });
  }

  private <T> T ask(Question<T> question) throws IOException {
    CompletableFuture<T> answer = new CompletableFuture<>();
    CompletableFuture<T> asked =
        server.submit(hub -> put(question, (Executive) hub, answer)).thenCompose(taken -> answer);
    try {
      return asked.get(PATIENCE.toNanos(), TimeUnit.NANOSECONDS);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RTIexception refusal) {
        throw new NotFound(String.valueOf(refusal.getMessage()));
      }
      throw new IOException("The executive cannot answer: " + e.getCause(), e);
    } catch (TimeoutException e) {
      throw new IOException("The executive has not answered for " + PATIENCE.toSeconds() + " s", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while waiting for the executive");
    }
  }

  /** Runs on the executive's thread, which a refusal must not end. */
  private static <T> boolean put(
      Question<T> question, Executive executive, CompletableFuture<T> answer) {
    try {
      question.put(executive.inspector(), answer);
      return true;
    } catch (RTIexception e) {
      answer.completeExceptionally(e);
      return false;
    }
  }
}
