package org.tactus.rti.operator;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ResignAction;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.rti.cli.Tactus;
import org.tactus.rti.wire.StatusMessages.ClockStatus;
import org.tactus.rti.wire.StatusMessages.FederateStatus;
import org.tactus.rti.wire.StatusMessages.FederationStatus;
import org.tactus.rti.wire.StatusMessages.Snapshot;
import org.tactus.rti.wire.StatusMessages.Traffic;

class StatusTest extends Scene {
  @Test
  void showsTimesAndQueues() throws Exception {
    stageQueues();

    String table = until(() -> tactus("status").out(), out -> out.contains("'tactus why'"));

    assertThat(table.lines().map(line -> line.strip().replaceAll(" +", " ")))
        .anyMatch(line -> line.matches("Federation Sky: 2 federates, 0 instances, HLAfloat64Time"))
        .anyMatch(line -> line.startsWith("SFO airport R 90 - 5 - 0 0 0 B 0 0 "))
        .anyMatch(line -> line.startsWith("ORD airport C 7.5 120 - 95 3 1 0 B 0 0 "));
  }

  /** The sample is version 1 of the format, with the values that vary from run to run blanked. */
  @Test
  void jsonKeepsItsFormat() throws Exception {
    stageQueues();
    awaitWhy("ORD waits");

    String printed =
        tactus("status", "--json")
            .out()
            .replaceAll("\"(\\w+Seconds|bytes|sent|received)\":[\\d.]+", "\"$1\":0")
            .replaceAll("\"(host|transport|explanation|cure)\":\"[^\"]+\"", "\"$1\":\"\"");

    assertThat(json(printed))
        .isEqualTo(
            json(Files.readString(Path.of(getClass().getResource("status-v1.json").toURI()))));
  }

  @Test
  void countsMessagesButNotItsOwnQuestions() throws Exception {
    Player sfo = join("SFO").publish();
    join("ORD").subscribe();
    long sent = messagesOf(0).get("sent").getAsLong();
    long received = messagesOf(1).get("received").getAsLong();

    sfo.send(250, 8);
    sfo.rti.queryGALT();

    assertThat(messagesOf(0).get("sent").getAsLong()).isEqualTo(sent + 251);
    assertThat(messagesOf(1).get("received").getAsLong()).isEqualTo(received + 250);
  }

  @Test
  void aRateIsTheGrowthOverTheExecutivesOwnInterval() {
    Report report = new Report(snapshot(1_000_000_000L, 100), snapshot(3_500_000_000L, 600), "");

    assertThat(ReportJson.of(report))
        .contains("\"intervalSeconds\":2.5", "\"sentPerSecond\":200.0,\"receivedPerSecond\":400.0")
        .contains("\"time\":\"day 3, noon\"");
    assertThat(ReportText.status(report).get(2)).containsPattern("day 3, noon .* 200 +400 ");
    assertThat(Metrics.of(report)).doesNotContain("logical_time");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void namesStayText() throws Exception {
    keep(new Player(designator, NASTY, NASTY)).regulate(1);
    Player ord = keep(new Player(designator, NASTY, "ORD")).constrain().ask(9);
    ord.rti.registerFederationSynchronizationPoint(NASTY, Player.NO_TAG);
    ord.await("announceSynchronizationPoint");
    ord.rti.synchronizationPointAchieved(NASTY);

    String why = awaitWhy(" $'<script>");
    String printed = tactus("status", "--json").out().strip();
    for (String text :
        List.of(why, tactus("status").out(), tactus("resign", NASTY, NASTY + 2).err())) {
      assertThat(text).contains("<script>alert(1)</script>\\" + "u001b[2J");
      assertThat(text.lines())
          .noneMatch(line -> line.matches(".*\\p{C}.*") || line.startsWith("\\"));
    }
    assertThat(printed).matches("[ -~&&[^<>]]+");
    assertThat(federation(printed).get("name").getAsString()).isEqualTo(NASTY);
    assertThat(paste(why).exit()).isZero();
    ord.await("timeAdvanceGrant");
  }

  @Test
  void theCommandInACureSurvivesAShell() {
    assertThat(Words.resignCommand("", "-f", "it's $(x)"))
        .isEqualTo("tactus resign -- '-f' 'it'\\''s $(x)'");
  }

  @Test
  void resignFollowsTheAutomaticResignDirectiveAndTellsTheFederate() throws Exception {
    Player sfo = join("SFO").publish();
    Player ord = join("ORD").subscribe();
    sfo.rti.setAutomaticResignDirective(ResignAction.DELETE_OBJECTS);
    ObjectInstanceHandle flight = sfo.register("UA 1");
    ord.await("discoverObjectInstance");

    assertThat(tactus("resign", FEDERATION, "SFO").out()).contains("Resigned SFO from Sky.");

    assertThat(ord.await("removeObjectInstance")[0]).isEqualTo(flight);
    assertThat((String) sfo.await("connectionLost")[0]).contains("an operator resigned");
    assertThat(tactus("status").out()).contains("1 federate,").doesNotContain("SFO");
  }

  @Test
  void saysWhatIsNotThere() throws Exception {
    assertThat(tactus("status").out()).contains("The executive has no federations.");
    join("SFO");

    assertFails(tactus("status", "Sea"), 1, "no federation Sea; the executive has Sky");
    assertFails(tactus("resign", "Sea", "SFO"), 1, "no federation 'Sea'");
    assertFails(tactus("resign", "Sky", "sfo"), 1, "'sfo' is not in 'Sky'");
    assertFails(tactus("resign", "Sky"), 2, "FEDERATE");
    assertFails(run("why", "--interval=soon"), 2, "not a number of seconds");
    assertFails(run("web", "--web=70000"), 2, "from 0 to 65535");
    assertThat(tactus("status", "Sky").out()).contains("SFO");
  }

  @Test
  void needsTheTokenAndWorksOverUdp() throws Exception {
    serve("token=s3cret;transport=udp");
    join("SFO");

    assertThat(tactus("status", "--json").out()).contains("\"transport\":\"udp\"");
    try (RemoteDesk desk = new RemoteDesk(designator)) {
      assertThat(desk.designator()).isEqualTo("127.0.0.1:" + server.address().getPort());
    }
    assertFails(
        run("resign", "--settings", server.designator() + ";token=guess", "Sky", "SFO"),
        1,
        "token");
    assertThat(tactus("status").out()).contains("SFO");
  }

  @ParameterizedTest
  @ValueSource(strings = {"embedded=false", "embedded=true"})
  void findsAnExecutiveByItsPortButStartsNone(String embedded) throws Exception {
    designator = embedded + ";port=" + server.address().getPort();
    assertThat(tactus("status").exit()).isZero();

    try (DatagramSocket silent = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      designator = embedded + ";connectTimeout=0.5;port=" + silent.getLocalPort();
    }
    assertFails(tactus("status"), 1, "Cannot connect to the executive");
  }

  @Test
  void everyCommandHasHelp() {
    Set<String> commands = Tactus.commandLine().getSubcommands().keySet();
    assertThat(commands).contains("serve", "status", "why", "resign", "web");
    for (String command : commands) {
      Result help = run(command, "--help");
      assertThat(help.out()).startsWith("Usage: tactus " + command);
      assertThat(help.exit()).isZero();
    }
  }

  /** ORD has three messages to take in receive order, and one that waits for its time. */
  private void stageQueues() throws Exception {
    Player sfo = join("SFO").regulate(5).advanceTo(90).publish();
    Player ord = join("ORD").constrain().subscribe().advanceTo(7.5).ask(120);
    sfo.send(3, 8);
    sfo.rti.changeInteractionOrderType(sfo.letter, OrderType.TIMESTAMP);
    sfo.rti.sendInteraction(
        sfo.letter,
        sfo.rti.getParameterHandleValueMapFactory().create(0),
        Player.NO_TAG,
        sfo.time(100));
    sfo.rti.queryGALT();
    ord.rti.queryGALT();
  }

  private JsonObject messagesOf(int federate) throws Exception {
    return federation(tactus("status", "--json").out())
        .getAsJsonArray("federates")
        .get(federate)
        .getAsJsonObject()
        .getAsJsonObject("messages");
  }

  private static JsonObject federation(String printed) {
    return json(printed).getAsJsonArray("federations").get(0).getAsJsonObject();
  }

  private static Snapshot snapshot(long nowNs, long sent) {
    ClockStatus clock =
        new ClockStatus(false, "day 3, noon", Optional.empty(), Optional.empty(), Optional.empty());
    Traffic traffic = new Traffic(1, "here", "ipc", sent, 2 * sent, 0, 0);
    FederateStatus sfo =
        new FederateStatus(1, "SFO", "airport", clock, traffic, Optional.empty(), 0);
    return new Snapshot(
        nowNs,
        List.of(new FederationStatus("Sky", "Calendar", 0, List.of(), List.of(sfo), List.of())));
  }

  private static void assertFails(Result result, int exit, String message) {
    assertThat(result.err()).contains(message).doesNotContain("\tat ");
    assertThat(result.out()).isEmpty();
    assertThat(result.exit()).isEqualTo(exit);
  }
}
