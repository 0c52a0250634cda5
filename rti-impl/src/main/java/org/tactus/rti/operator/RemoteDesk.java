package org.tactus.rti.operator;

import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.host.Addresses;
import org.tactus.rti.host.Links;
import org.tactus.rti.link.Link;
import org.tactus.rti.link.MessageHandler;
import org.tactus.rti.link.Waiter;
import org.tactus.rti.settings.Settings;
import org.tactus.rti.wire.FederationMessages.Done;
import org.tactus.rti.wire.FederationMessages.Refusal;
import org.tactus.rti.wire.FrameReader;
import org.tactus.rti.wire.FrameWriter;
import org.tactus.rti.wire.RecordCodec;
import org.tactus.rti.wire.StatusMessages.Browse;
import org.tactus.rti.wire.StatusMessages.Catalog;
import org.tactus.rti.wire.StatusMessages.Expel;
import org.tactus.rti.wire.StatusMessages.Inspect;
import org.tactus.rti.wire.StatusMessages.Snapshot;
import org.tactus.rti.wire.sbe.Exchange;

/** Reaches a running executive as a federate does. After a failure, the next question redials. */
public final class RemoteDesk implements Desk, AutoCloseable {
  private static final long STEP_NS = TimeUnit.MILLISECONDS.toNanos(10);

  private record Line(Link link, Waiter waiter) {}

  private final Settings settings;
  private final String designator;
  private @Nullable Line line;

  /** Reaches the executive that a local settings designator, which may be empty, leads to. */
  public RemoteDesk(String given) throws InvalidLocalSettingsDesignator {
    settings = Settings.resolve(given);
    // Only the address is repeated, as the rest may hold the token.
    String host = settings.host();
    String place =
        host == null ? "port=" + settings.port() : Addresses.format(host, settings.port());
    designator = given.isBlank() ? "" : place;
  }

  @Override
  public String designator() {
    return designator;
  }

  @Override
  public Snapshot inspect() throws IOException {
    return ask(Exchange.ONE_WAY, new Inspect(), Snapshot.class);
  }

  @Override
  public Catalog browse(Browse query) throws IOException {
    return ask(Exchange.CALL, query, Catalog.class);
  }

  @Override
  public void expel(Expel order) throws IOException {
    ask(Exchange.CALL, order, Done.class);
  }

  @Override
  public synchronized void close() {
    if (line != null) {
      line.link().close();
      line = null;
    }
  }

  private synchronized <R extends Record> R ask(Exchange exchange, Record question, Class<R> type)
      throws IOException {
    Record answer;
    try {
      answer = converse(connected(), new FrameWriter().control(exchange, question), type);
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
    if (answer instanceof Refusal refusal) {
      throw new NotFound(refusal.message());
    }
    return type.cast(answer);
  }

  private Line connected() throws IOException {
    // Between hosts, a link that was left alone for long has timed out.
    if (line != null) {
      line.link().poll((buffer, offset, length) -> {}, 1);
      if (line.link().failure() != null) {
        close();
      }
    }
    if (line == null) {
      try {
        Link link = Links.openRunning(settings);
        line = new Line(link, link.newWaiter());
      } catch (ConnectionFailed e) {
        throw new IOException(e.getMessage(), e);
      }
    }
    return line;
  }

  private static Record converse(Line line, FrameWriter question, Class<? extends Record> type)
      throws IOException {
    Link link = line.link();
    List<Record> answers = new ArrayList<>(1);
    MessageHandler handler =
        (buffer, offset, length) -> {
          FrameReader reader = new FrameReader();
          reader.wrap(buffer, offset, length);
          boolean refused = reader.code() == RecordCodec.code(Refusal.class);
          answers.add(refused ? reader.control(Refusal.class, null) : reader.control(type, null));
        };
    long startNs = System.nanoTime();
    boolean sent = false;
    line.waiter().reset();
    while (answers.isEmpty()) {
      String failure = link.failure();
      if (failure != null) {
        throw new IOException("The connection is lost: " + Words.printable(failure));
      } else if (System.nanoTime() - startNs > PATIENCE.toNanos()) {
        throw new IOException("The executive has not answered for " + PATIENCE.toSeconds() + " s");
      } else if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("Interrupted while waiting for the executive");
      }
      sent = sent || link.offer(question.buffer(), 0, question.length());
      if (link.poll(handler, 1) == 0) {
        line.waiter().idle(STEP_NS);
      }
    }
    return answers.get(0);
  }
}
