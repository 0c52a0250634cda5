package org.tactus.rti.recording;

import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.merge.ModelMerger;
import org.tactus.fom.model.FomException;
import org.tactus.fom.model.FomModule;
import org.tactus.fom.model.ObjectModel;
import org.tactus.fom.read.ModuleReader;
import org.tactus.fom.write.FddWriter;

/** Writes a federation's traffic to a file. One thread calls {@link #run}; any may stop it. */
public final class Recorder {
  private static final String FEDERATE_TYPE = "tactus-recorder";
  private static final Duration FDD_TIMEOUT = Duration.ofSeconds(10);
  // A busy federation never lets the queue run empty.
  private static final Duration DRAIN_TIMEOUT = Duration.ofSeconds(5);
  private static final Duration JOIN_RETRY = Duration.ofMillis(100);

  private final Options options;
  private final Consumer<String> progress;
  private final CountDownLatch stopped = new CountDownLatch(1);

  /**
   * What to record.
   *
   * @param settings the local settings designator
   * @param modules if there are any, they create the federation unless it exists
   * @param timeImplementation the time type of a federation that the recorder creates
   * @param requestUpdates whether to ask for the values of each instance that is discovered
   * @param stay whether to go on when all other federates have left
   * @param duration how long to record, or null for no limit
   */
  public record Options(
      String settings,
      String federation,
      Path file,
      List<Path> modules,
      String timeImplementation,
      boolean requestUpdates,
      boolean stay,
      @Nullable Duration duration) {}

  /** Prepares a recorder that tells its progress in whole sentences. */
  public Recorder(Options options, Consumer<String> progress) {
    this.options = options;
    this.progress = progress;
  }

  /** Makes {@link #run} write what has arrived, end the file and return. */
  public void stop() {
    stopped.countDown();
  }

  /** Records until it is stopped, its time is up, or the other federates have come and gone. */
  public Outcome run() throws RecordingException {
    if (Files.exists(options.file())) {
      throw new RecordingException(options.file() + " exists; remove it, or choose another name");
    }
    try {
      ObjectModel given = options.modules().isEmpty() ? null : readModules();
      Session session = new Session();
      try {
        session.connect(options.settings());
        session.join();
        return session.recordFrom(given);
      } finally {
        session.leave(options.federation(), ResignAction.NO_ACTION, session.watch.othersHaveLeft());
      }
    } catch (RTIexception e) {
      throw RecordingException.of("Cannot record federation " + options.federation(), e);
    } catch (IOException e) {
      throw RecordingException.of("Cannot write " + options.file(), e);
    }
  }

  private ObjectModel readModules() throws RecordingException {
    try {
      List<FomModule> modules = new ArrayList<>();
      for (Path file : options.modules()) {
        modules.add(ModuleReader.read(file));
      }
      return ModelMerger.create(ModuleReader.standardMim(), modules);
    } catch (FomException e) {
      throw new RecordingException(String.valueOf(e.getMessage()), e);
    }
  }

  private final class Session extends Tap {
    private final FederationWatch watch = new FederationWatch(rti);
    private @Nullable EventWriter writer;
    private @Nullable FederateHandle self;
    private long startNs;
    private long messages;
    private String fdd = "";

    Session() throws RTIinternalError {
      super(options.requestUpdates());
    }

    void join() throws RTIexception, IOException, RecordingException {
      for (boolean first = true; ; first = false) {
        try {
          call(this::createAndJoin);
          return;
        } catch (FederationExecutionDoesNotExist e) {
          if (first) {
            progress.accept("Waiting for federation " + options.federation() + " to be created.");
          }
        }
        if (awaitStop()) {
          throw new RecordingException(
              "Stopped before federation " + options.federation() + " existed");
        }
      }
    }

    private boolean awaitStop() {
      try {
        return stopped.await(JOIN_RETRY.toMillis(), TimeUnit.MILLISECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return true;
      }
    }

    private void createAndJoin() throws RTIexception, IOException {
      URL[] modules = new URL[options.modules().size()];
      for (int i = 0; i < modules.length; i++) {
        modules[i] = options.modules().get(i).toUri().toURL();
      }
      if (modules.length > 0) {
        createUnlessExists(options.federation(), modules, options.timeImplementation());
      }
      self = rti.joinFederationExecution(FEDERATE_TYPE, options.federation(), modules);
    }

    Outcome recordFrom(@Nullable ObjectModel given)
        throws RTIexception, IOException, RecordingException {
      try (OutputStream out = Files.newOutputStream(options.file(), StandardOpenOption.CREATE_NEW);
          EventWriter file = new EventWriter(out)) {
        writer = file;
        startNs = System.nanoTime();
        write(
            new Event.Start(
                options.federation(), rti.getTimeFactory().getName(), System.currentTimeMillis()));
        call(() -> watch.start(Objects.requireNonNull(self)));
        if (given != null) {
          adopt(FddWriter.toXml(given), given);
        }
        awaitFdd();
        progress.accept(
            "Recording federation " + options.federation() + " to " + options.file() + ".");
        String reason = follow(file);
        write(new Event.End(reason));
        progress.accept("Recorded " + messages + " messages, until " + reason + ".");
        return new Outcome(messages, null);
      }
    }

    private void awaitFdd() throws RTIexception, IOException, RecordingException {
      while (fdd.isEmpty()) {
        if (elapsed().compareTo(FDD_TIMEOUT) > 0) {
          throw new RecordingException(
              "The RTI's MOM does not report HLAcurrentFDD; name the modules with --fom");
        }
        pump(POLL_SECONDS);
      }
    }

    private String follow(EventWriter file) throws RTIexception, IOException, RecordingException {
      String reason = null;
      while (reason == null) {
        file.flush();
        pump(POLL_SECONDS);
        reason = reasonToEnd();
      }
      if (over() == null) {
        drain();
      }
      return reason;
    }

    /** The answer to a query comes behind all that was routed here before it. */
    private void drain() throws RTIexception, IOException, RecordingException {
      long startedNs = System.nanoTime();
      call(rti::queryGALT);
      boolean more = true;
      while (more && System.nanoTime() - startedNs < DRAIN_TIMEOUT.toNanos()) {
        more = pump(0);
      }
    }

    private @Nullable String reasonToEnd() {
      Duration limit = options.duration();
      if (stopped.getCount() == 0) {
        return "the recorder was stopped";
      } else if (limit != null && elapsed().compareTo(limit) >= 0) {
        return "its time was up";
      } else if (!options.stay() && watch.othersHaveLeft()) {
        return "the other federates had left";
      }
      return over();
    }

    private Duration elapsed() {
      return Duration.ofNanos(System.nanoTime() - startNs);
    }

    private void adopt(String xml, ObjectModel model)
        throws RTIexception, IOException, RecordingException {
      call(() -> subscribe(model));
      write(new Event.Model(xml));
      fdd = xml;
    }

    @Override
    void write(Event event) throws IOException {
      Objects.requireNonNull(writer).write(elapsed().toMillis(), event);
      messages += event instanceof Event.Message ? 1 : 0;
    }

    @Override
    void reflectManagement(AttributeHandleValueMap values) {
      String xml = watch.reflect(values);
      if (xml != null) {
        later(
            () -> {
              if (!xml.equals(fdd)) {
                adopt(xml, Models.parse(xml));
              }
            });
      }
    }
  }
}
