package org.tactus.rti.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.RTIexception;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordAndReplayTest {
  private static final byte[] NO_TAG = {};

  @TempDir Path folder;
  private final String federation = "regatta-" + UUID.randomUUID();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Runnable> stops = new ArrayList<>();

  @AfterEach
  void stopEverything() throws InterruptedException {
    stops.forEach(Runnable::run);
    threads.shutdown();
    assertThat(threads.awaitTermination(90, TimeUnit.SECONDS)).isTrue();
  }

  private Path file() {
    return folder.resolve("run.rec");
  }

  private static Path resource(String name) throws Exception {
    return Path.of(RecordAndReplayTest.class.getResource(name).toURI());
  }

  private interface Job {
    Outcome run(Consumer<String> progress) throws RecordingException;
  }

  /** Starts a job, and waits until it reports that it is under way. */
  private Future<Outcome> start(Job job) throws Exception {
    CompletableFuture<String> ready = new CompletableFuture<>();
    Future<Outcome> outcome =
        threads.submit(
            () -> {
              try {
                return job.run(ready::complete);
              } catch (RecordingException | RuntimeException e) {
                ready.completeExceptionally(e);
                throw e;
              }
            });
    assertThat(ready.get()).matches("(Recording|Playing) .*");
    return outcome;
  }

  private Future<Outcome> startRecorder(Path target, List<Path> modules) throws Exception {
    var options =
        new Recorder.Options(
            Sailor.SETTINGS, federation, target, modules, "HLAfloat64Time", false, false, null);
    return start(
        progress -> {
          Recorder recorder = new Recorder(options, progress);
          stops.add(recorder::stop);
          return recorder.run();
        });
  }

  private Future<Outcome> startRecorder() throws Exception {
    return startRecorder(file(), List.of(resource("regatta.xml")));
  }

  private Future<Outcome> startReplayer(Path source, double speed, boolean synchronize)
      throws Exception {
    var options =
        new Replayer.Options(
            Sailor.SETTINGS,
            federation + "-again",
            source,
            speed,
            synchronize,
            "go",
            Duration.ZERO);
    return start(
        progress -> {
          Replayer replayer = new Replayer(options, progress);
          stops.add(replayer::stop);
          return replayer.run();
        });
  }

  private Outcome stop(Future<Outcome> recording) throws Exception {
    stops.forEach(Runnable::run);
    return recording.get();
  }

  private Sailor joinReplay() throws RTIexception {
    Sailor judge = new Sailor("judge", federation + "-again").subscribing();
    judge.rti.registerFederationSynchronizationPoint("go", NO_TAG);
    judge.synchronize("go");
    return judge;
  }

  private static void watch(Sailor judge, CompletableFuture<Void> atEnd) throws RTIexception {
    judge.rti.enableAsynchronousDelivery();
    judge.synchronize("ready");
    for (int time = 1; time <= 8; time++) {
      judge.advance(time);
    }
    atEnd.complete(null);
    judge.await("removed");
    judge.synchronize("done");
  }

  /** Two senders, with timestamps out of order and equal, a retraction, and both order types. */
  private void race(Sailor ann, Sailor bob, Future<?> judgeAtEnd) throws Exception {
    // Sent before the barrier, so that the recorder has had it when it is retracted.
    MessageRetractionHandle recall = ann.hoist(3, 4);
    ann.rti.registerFederationSynchronizationPoint("ready", NO_TAG);
    bob.achieve("ready");
    ann.synchronize("ready");
    ObjectInstanceHandle tern = ann.launch("Tern");
    ann.rti.updateAttributeValues(tern, ann.value("Sails", 2), NO_TAG);
    ann.rti.updateAttributeValues(tern, ann.value("Leg", 5), NO_TAG, ann.at(5));
    ann.hoist(1, 1);

    ObjectInstanceHandle gull = bob.launch("Gull");
    bob.rti.updateAttributeValues(gull, bob.value("Leg", 2), NO_TAG, bob.at(2));
    bob.launch("Skua");
    ann.advance(1);
    ann.hoist(2, 2);
    ann.rti.retract(recall);
    ann.rti.changeInteractionOrderType(ann.signal, OrderType.RECEIVE);
    ann.hoist(9, 0.5);
    bob.rti.deleteObjectInstance(gull, new byte[] {1}, bob.at(6));
    ann.advance(8);
    bob.advance(8);
    judgeAtEnd.get();
    ann.rti.deleteObjectInstance(tern, NO_TAG);
    ann.rti.registerFederationSynchronizationPoint("done", NO_TAG);
    bob.achieve("done");
    ann.synchronize("done");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, Double.POSITIVE_INFINITY})
  void aReplayGivesASubscriberTheCallbacksOfTheRecordedRun(double speed) throws Exception {
    Future<Outcome> recording = startRecorder();
    Sailor first = new Sailor("judge", federation).subscribing();
    try (Sailor ann = new Sailor("ann", federation).publishing();
        Sailor bob = new Sailor("bob", federation).publishing();
        first) {
      CompletableFuture<Void> atEnd = new CompletableFuture<>();
      Future<?> watching =
          threads.submit(
              () -> {
                watch(first, atEnd);
                return null;
              });
      race(ann, bob, atEnd);
      watching.get();
    }
    assertThat(stop(recording)).isEqualTo(new Outcome(10, null));
    assertThat(first.timestampOrder)
        .containsExactly(
            "signal [1] tag 7 at 1.0",
            "grant 1.0",
            "signal [2] tag 7 at 2.0",
            "Gull [2] at 2.0",
            "grant 2.0",
            "grant 3.0",
            "grant 4.0",
            "Tern [5] at 5.0",
            "grant 5.0",
            "remove Gull [] tag 1 at 6.0",
            "grant 6.0",
            "grant 7.0",
            "grant 8.0");
    assertThat(first.receiveOrder)
        .containsExactly(
            "discover Tern",
            "Tern [2]",
            "discover Gull",
            "discover Skua",
            "signal [9] tag 7 at 0.5",
            "remove Tern []");

    Future<Outcome> replay = startReplayer(file(), speed, true);
    try (Sailor second = joinReplay()) {
      watch(second, new CompletableFuture<>());

      assertThat(replay.get()).isEqualTo(new Outcome(10, null));
      assertThat(second.timestampOrder).isEqualTo(first.timestampOrder);
      assertThat(second.receiveOrder).isEqualTo(first.receiveOrder);
    }
  }

  @Test
  void aCutRecordingPlaysUpToTheCutAndSaysSo() throws Exception {
    Future<Outcome> recording = startRecorder();
    try (Sailor ann = new Sailor("ann", federation).publishing()) {
      for (int time = 1; time <= 3; time++) {
        ann.hoist(time, time);
      }
    }
    assertThat(stop(recording).messages()).isEqualTo(3);
    byte[] whole = Files.readAllBytes(file());
    Files.write(file(), Arrays.copyOf(whole, whole.length - 60));

    Future<Outcome> replay = startReplayer(file(), 1, true);
    try (Sailor judge = joinReplay()) {
      judge.advance(9);

      assertThat(judge.timestampOrder)
          .containsExactly("signal [1] tag 7 at 1.0", "signal [2] tag 7 at 2.0", "grant 9.0");
      assertThat(replay.get().messages()).isEqualTo(2);
      assertThat(replay.get().cut()).startsWith("The recording is cut after byte");
    }
  }

  @Test
  void aReplayKeepsTheOrderAndTransportationThatASenderChose() throws Exception {
    Future<Outcome> recording = startRecorder();
    try (Sailor ann = new Sailor("ann", federation).publishing()) {
      ObjectInstanceHandle tern = ann.launch("Tern");
      ann.rti.changeAttributeOrderType(tern, ann.attributes(), OrderType.TIMESTAMP);
      ann.rti.requestAttributeTransportationTypeChange(
          tern, ann.attributes(), ann.rti.getTransportationTypeHandle("HLAbestEffort"));
      ann.await("confirmed");
      ann.rti.updateAttributeValues(tern, ann.value("Sails", 3), NO_TAG, ann.at(2));
      stop(recording);
    }

    Future<Outcome> replay = startReplayer(file(), 1, true);
    try (Sailor judge = joinReplay()) {
      judge.advance(2);
      assertThat(judge.timestampOrder).containsExactly("Tern [3] at 2.0", "grant 2.0");
      assertThat(judge.lastTransport)
          .isEqualTo(judge.rti.getTransportationTypeHandle("HLAbestEffort"));
    }
    assertThat(replay.get()).isEqualTo(new Outcome(1, null));
  }

  @Test
  void aReplayNamesTheInstanceThatALiveFederateHas() throws Exception {
    Future<Outcome> replay = startReplayer(resource("regatta-v1.rec"), 1, false);
    try (Sailor rival = new Sailor("rival", federation + "-again").publishing()) {
      rival.launch("Tern");
      rival.rti.registerFederationSynchronizationPoint("go", NO_TAG);
      rival.synchronize("go");
      assertThatThrownBy(replay::get)
          .hasMessageContaining("Another federate has the instance name \"Tern\"");
    }
  }

  @Test
  void aReplayRefusesAFederationWithAnotherTimeType() throws Exception {
    RTIambassador rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
    rti.connect(new NullFederateAmbassador(), CallbackModel.HLA_EVOKED, Sailor.SETTINGS);
    rti.createFederationExecution(
        federation + "-again",
        new URL[] {resource("regatta.xml").toUri().toURL()},
        "HLAinteger64Time");

    assertThatThrownBy(() -> startReplayer(resource("regatta-v1.rec"), 1, false))
        .hasMessageContaining("uses HLAinteger64Time, but the recording uses HLAfloat64Time");
    rti.destroyFederationExecution(federation + "-again");
    rti.disconnect();
  }

  @Test
  void theMomTellsARecorderTheModelTheSendersAndWhenAllHaveLeft() throws Exception {
    String plain =
        Files.readString(resource("regatta.xml")).replaceAll("<switches>.*</switches>", "");
    URL base = Files.writeString(folder.resolve("base.xml"), plain).toUri().toURL();
    URL gun =
        Files.writeString(
                folder.resolve("gun.fed"), "(FED (interactions (class Gun reliable receive)))")
            .toUri()
            .toURL();
    RTIambassador rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
    rti.connect(new NullFederateAmbassador(), CallbackModel.HLA_EVOKED, Sailor.SETTINGS);
    rti.createFederationExecution(federation, base);
    rti.disconnect();

    Future<Outcome> recording = startRecorder(file(), List.of());
    try (Sailor ann = new Sailor("ann", federation, gun).publishing()) {
      ann.rti.registerFederationSynchronizationPoint("subscribed", NO_TAG);
      ann.synchronize("subscribed");
      InteractionClassHandle shot = ann.rti.getInteractionClassHandle("Gun");
      ann.rti.publishInteractionClass(shot);
      ann.rti.sendInteraction(shot, ann.rti.getParameterHandleValueMapFactory().create(0), NO_TAG);
      ann.hoist(2, 1.5);
      ann.rti.registerFederationSynchronizationPoint("heard", NO_TAG);
      ann.synchronize("heard");
    }

    assertThat(recording.get()).isEqualTo(new Outcome(2, null));
    List<String> lines = new ArrayList<>();
    Dump.print(file(), lines::add);
    assertThat(String.join("\n", lines))
        .containsSubsequence(
            "send Gun from \"ann\"",
            "send Signal at 1.5 from \"ann\" tag <07> Flag=Protest",
            "end: the other federates had left");
  }

  @Test
  void aFederationSavesWhileItIsRecorded() throws Exception {
    Future<Outcome> recording = startRecorder();
    try (Sailor ann = new Sailor("ann", federation).publishing()) {
      ann.rti.requestFederationSave("half way");
      ann.await("saving");
      ann.rti.federateSaveBegun();
      ann.rti.federateSaveComplete();
      ann.await("saved");
      ann.hoist(1, 1);
    }
    assertThat(stop(recording).messages()).isEqualTo(1);
  }

  @Test
  void theVersionOneSampleStillPlays() throws Exception {
    Future<Outcome> replay =
        startReplayer(resource("regatta-v1.rec"), Double.POSITIVE_INFINITY, false);
    try (Sailor judge = joinReplay()) {
      judge.advance(2);
      assertThat(judge.timestampOrder)
          .containsExactly(
              "signal [1] tag 7 at 1.0", "signal [2] tag 7 at 2.0", "Gull [2] at 2.0", "grant 2.0");
    }
    assertThat(replay.get()).isEqualTo(new Outcome(10, null));
  }

  @Test
  void anExistingFileIsLeftAlone() throws Exception {
    Files.writeString(file(), "precious");
    assertThatThrownBy(this::startRecorder).hasMessageContaining("run.rec exists");
    assertThat(file()).hasContent("precious");
  }
}
