package org.tactus.rti.recording;

import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.ObjectModel;
import org.tactus.fom.write.FddWriter;

/** Plays a recording into a federation. One thread calls {@link #run}; any may stop it. */
public final class Replayer {
  private static final String FEDERATE_TYPE = "tactus-replayer";

  private final Options options;
  private final Consumer<String> progress;
  private volatile boolean stopped;

  /**
   * What to play.
   *
   * @param settings the local settings designator
   * @param federation the federation to play into, or null for the one that was recorded
   * @param speed a multiple of the recorded wall-clock pace, which may be infinite
   * @param synchronize whether to register and await the recorded synchronization points
   * @param waitFor a synchronization point that another federate registers to start the replay
   * @param delay how long to hold time at the start, for subscribers to join
   */
  public record Options(
      String settings,
      @Nullable String federation,
      Path file,
      double speed,
      boolean synchronize,
      @Nullable String waitFor,
      Duration delay) {}

  /** Prepares a replayer that tells its progress in whole sentences. */
  public Replayer(Options options, Consumer<String> progress) {
    this.options = options;
    this.progress = progress;
  }

  /** Makes {@link #run} resign and fail. */
  public void stop() {
    stopped = true;
  }

  /** Plays the recording up to its end or its cut. It creates the federation if there is none. */
  public Outcome run() throws RecordingException {
    try {
      Survey survey = Survey.of(options.file());
      ObjectModel model = Models.parse(survey.fdd());
      String federation =
          Objects.requireNonNullElse(options.federation(), survey.start().federation());
      Set<String> barriers = options.synchronize() ? survey.barriers() : Set.of();
      Performer federate = new Performer(barriers, progress, () -> stopped);
      try {
        federate.connect(options.settings());
        join(federate, federation, survey, model);
        LogicalTimeFactory<?, ?> times = federate.rti.getTimeFactory();
        if (!times.getName().equals(survey.start().timeImplementation())) {
          throw new RecordingException(
              "Federation "
                  + federation
                  + " uses "
                  + times.getName()
                  + ", but the recording uses "
                  + survey.start().timeImplementation());
        }
        Playback<?, ?> playback =
            new Playback<>(
                federate, survey, new Emitter(federate, model, survey.retracted()), times, options);
        progress.accept("Playing " + options.file() + " into federation " + federation + ".");
        awaitStart(federate, barriers);
        return playback.play(survey);
      } finally {
        // Deleting what is left would give subscribers removals that the recorded run did not.
        federate.leave(federation, ResignAction.UNCONDITIONALLY_DIVEST_ATTRIBUTES, false);
      }
    } catch (RTIexception | IOException e) {
      throw RecordingException.of("Cannot play " + options.file(), e);
    }
  }

  private static void join(Performer federate, String federation, Survey survey, ObjectModel model)
      throws RTIexception, IOException, RecordingException {
    Models.supply(
        survey.fdd(),
        modules ->
            federate.createUnlessExists(federation, modules, survey.start().timeImplementation()));
    // A federation that exists may lack classes that a sender brought, and has its own switches.
    String classes = FddWriter.withoutSwitches(model.tables());
    federate.call(
        () ->
            Models.supply(
                classes,
                modules ->
                    federate.rti.joinFederationExecution(FEDERATE_TYPE, federation, modules)));
  }

  private void awaitStart(Performer federate, Set<String> barriers)
      throws RTIexception, IOException, RecordingException {
    long startNs = System.nanoTime();
    while (System.nanoTime() - startNs < options.delay().toNanos()) {
      federate.idle(Participant.POLL_SECONDS);
    }
    String label = options.waitFor();
    if (label != null) {
      federate.awaitAnnouncement(label);
      if (!barriers.contains(label)) {
        federate.synchronize(label);
      }
    }
  }
}
