package org.tactus.rti.reliability;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Future;
import org.apache.commons.lang3.ThreadUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactus.rti.host.ExecutiveServer;
import org.tactus.rti.host.Relay;
import org.tactus.rti.link.LinkStatus;

/** Federates that are stopped, busy or not reading. */
class SlowFederateIT {
  /** Twice the timeout of these tests. The soak run outlasts Aeron's own timeouts too. */
  private static final int PAUSE_SECONDS = Integer.getInteger("tactus.pause", 2);

  /** More than the heap of the executive or of the reader. */
  private static final int LETTERS = 15_000;

  private static final int LETTER_LENGTH = 10_000;

  @RegisterExtension final Lab lab = new Lab();

  private static Future<?> write(Member writer, int count) {
    return Lab.inBackground(
        () -> {
          writer.sendLetters(count, LETTER_LENGTH);
          return null;
        });
  }

  @ParameterizedTest
  @CsvSource({"reader,ipc", "reader,udp", "slow-reader,ipc", "slow-immediate,udp"})
  void aStoppedOrBusyFederateHoldsBackOnlyItsSendersAndLosesNothing(String role, String transport)
      throws Exception {
    boolean stopped = role.equals("reader");
    Lab.Executive executive = lab.serve("32m");
    String designator = executive.designator() + ";timeout=1;transport=" + transport;
    Child reader = lab.puppet(role, designator, LETTERS);
    Member writer = lab.member(Puppet.FEDERATION, "writer", designator);
    reader.await("listening");
    if (stopped) {
      reader.signal("STOP");
    }
    long pausedNs = System.nanoTime();
    Future<?> writing = write(writer, LETTERS);

    assertThat(executive.child().await("has stalled")).contains("writer");
    assertThat(executive.child().output()).containsPattern("reader.* has stalled");
    Member sameFederation = lab.member(Puppet.FEDERATION, "bystander", designator);
    Member otherReader = lab.member("Other", "reader", designator).listen();
    Member otherWriter = lab.member("Other", "writer", designator);
    while (System.nanoTime() - pausedNs < PAUSE_SECONDS * 1_000_000_000L || otherWriter.sent == 0) {
      sameFederation.roundTrip();
      otherWriter.sendLetters(1, 8);
      otherReader.await(() -> otherReader.letters == otherWriter.sent);
      otherReader.rti.evokeCallback(0.1);
    }
    assertThat(writer.sent).isLessThan(LETTERS);

    if (stopped) {
      reader.signal("CONT");
    } else {
      reader.tell("go on");
    }
    writing.get();
    assertThat(reader.succeed()).contains("done");
  }

  /** As when a debugger stops a federate in which the executive is embedded. */
  @Test
  void aStoppedExecutiveLosesNobodyOnItsHost() throws Exception {
    Lab.Executive executive = lab.serve("32m");
    String designator = executive.designator() + ";timeout=1;transport=";
    Member near = lab.member("Duet", "near", designator + "ipc").listen();
    Member far = lab.member("Duet", "far", designator + "udp").listen();
    executive.child().signal("STOP");
    List<Future<?>> exchanges = List.of(writeThenRead(near), writeThenRead(far));

    Thread.sleep(PAUSE_SECONDS * 1000L);
    assertThat(exchanges).noneMatch(Future::isDone);
    executive.child().signal("CONT");

    for (Future<?> exchange : exchanges) {
      exchange.get();
    }
  }

  @Test
  void aRemoteFederateOutlivesItsTimeoutWhileTheRtiReadsItsModel() throws Exception {
    Relay relay = lab.keep(new Relay(lab.server().address()));
    Member member = lab.member("Trial", "creator", relay.designator() + ";timeout=3");
    URLStreamHandler slowly =
        new URLStreamHandler() {
          @Override
          protected URLConnection openConnection(URL url) throws IOException {
            ThreadUtils.sleepQuietly(Duration.ofMillis(3500));
            return Member.class.getResource("Trial.xml").openConnection();
          }
        };

    member.rti.createFederationExecution("Slow", new URL("slow", "", -1, "Trial.xml", slowly));

    member.roundTrip();
    assertThat(member.loss).isNull();
  }

  @Test
  void bestEffortMessagesToAStoppedFederateAreShedAndCounted() throws Exception {
    ExecutiveServer server = lab.server();
    Child reader = lab.puppet("reader", server.designator(), 1);
    Member writer = lab.member(Puppet.FEDERATION, "writer", server.designator());
    reader.await("listening");
    reader.signal("STOP");

    writer.spreadRumours(10_000, 1000);
    writer.sendLetters(1, 8);
    writer.roundTrip();
    List<LinkStatus> links = server.submit(hub -> server.links()).get();
    reader.signal("CONT");

    long shed = links.stream().mapToLong(LinkStatus::shedMessages).sum();
    assertThat(shed).isPositive();
    assertThat(Integer.parseInt(reader.await("rumours")) + shed).isEqualTo(10_000);
  }

  @ParameterizedTest
  @CsvSource({"ipc", "udp", "memory"})
  void twoFederatesThatSendWithoutEvokingDoNotDeadlock(String transport) throws Exception {
    String designator = lab.server().designator() + ";transport=" + transport;
    Member one = lab.member("Duet", "one", designator).listen();
    Member two = lab.member("Duet", "two", designator).listen();
    for (Future<?> exchange : List.of(writeThenRead(one), writeThenRead(two))) {
      exchange.get();
    }
    assertThat(one.lastLength).isEqualTo(LETTER_LENGTH);
  }

  @Test
  void federatesThatNeverEvokeAreRefusedBeforeTheirHeapIsFullAndLoseNothing() throws Exception {
    Child federates = lab.start(lab.java("160m", Puppet.class, "flood", lab.server().designator()));
    assertThat(federates.succeed()).contains("refused: Undelivered messages fill", "done");
  }

  private static Future<?> writeThenRead(Member member) {
    return Lab.inBackground(
        () -> {
          member.sendLetters(4000, LETTER_LENGTH);
          member.await(() -> member.letters == 4000);
          return null;
        });
  }
}
