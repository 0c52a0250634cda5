package org.tactus.rti.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.RTIinternalError;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.rti.host.Links;
import org.tactus.rti.settings.Settings;

/** Large values and large federations, up to the limits and past them. */
class SizeIT {
  private static final int INSTANCES = Integer.getInteger("tactus.instances", 100_000);

  private static final int LINKS = Integer.getInteger("tactus.links", 4);

  @RegisterExtension final Lab lab = new Lab();

  @ParameterizedTest
  @ValueSource(strings = {"ipc", "udp"})
  void aValueOf64MegabytesPassesASmallExecutive(String transport) throws Exception {
    String designator = lab.serve("256m").designator() + ";transport=" + transport;
    Member reader = lab.member("Trial", "reader", designator).listen();
    Member writer = lab.member("Trial", "writer", designator);
    writer.sendLetters(1, 64 << 20);
    writer.sendLetters(1, 8);
    reader.await(() -> reader.letters == 1);
    assertThat(reader.lastLength).isEqualTo(64 << 20);
    reader.await(() -> reader.letters == 2);
  }

  @Test
  void whatIsPastALimitIsRefusedAndTheFederateStaysJoined() throws Exception {
    String designator = lab.server().designator();
    Member reader = lab.member("Trial", "reader", designator).listen();
    Child writer = lab.start(lab.java("256m", Puppet.class, "glutton", designator));
    assertThat(writer.await("long value:")).contains("limit");
    assertThat(writer.await("long name:")).contains("at most").hasSizeLessThan(1000);
    assertThat(writer.await("long file:")).contains("ErrorReadingFDD", "16 MiB");
    assertThat(writer.await("deep file:")).contains("ErrorReadingFDD", "128");
    assertThat(writer.await("busy file:")).contains("ErrorReadingFDD", "500000");
    writer.succeed();
    reader.await(() -> reader.letters == 1);
  }

  @Test
  void aConnectionPastTheLimitIsRefusedAndTheOthersGoOn() throws Exception {
    String designator = lab.serve("256m", "--max-links=" + LINKS).designator();
    Member first = lab.member("Trial", "first", designator);
    for (int i = 1; i < LINKS; i++) {
      lab.keep(Links.open(Settings.resolve(designator)));
    }
    assertThatThrownBy(() -> Member.in("Trial", "surplus", designator))
        .isInstanceOf(ConnectionFailed.class)
        .hasMessageContaining("limit of " + LINKS + " connections");
    first.roundTrip();
  }

  @Test
  void manyInstancesAreAllDiscovered() throws Exception {
    Lab.Executive executive = lab.serve("700m");
    Member reader = lab.member("Trial", "reader", executive.designator()).listen();
    Member writer = lab.member("Trial", "writer", executive.designator());
    long startNs = System.nanoTime();
    Future<?> registering = writer.registerInBackground(INSTANCES);
    reader.await(() -> reader.discoveries == INSTANCES);
    registering.get();
    long tookMs = (System.nanoTime() - startNs) / 1_000_000;
    reader.close();
    Member latecomer = lab.member("Trial", "latecomer", executive.designator()).listen();
    latecomer.await(() -> latecomer.discoveries == INSTANCES);
    assertThat(executive.child().process.isAlive()).isTrue();
    Lab.report(INSTANCES, "instances registered and discovered in", tookMs, "ms");
  }

  @Test
  void instancesThatWouldFillTheExecutiveAreRefusedUntilSomeAreDeleted() throws Exception {
    Lab.Executive executive = lab.serve("48m");
    Member reader = lab.member("Other", "reader", executive.designator()).listen();
    Member writer = lab.member("Other", "writer", executive.designator());
    Member watcher = lab.member("Trial", "watcher", executive.designator()).listen();
    Member hoarder = lab.member("Trial", "hoarder", executive.designator());

    Future<?> hoarding = hoarder.registerInBackground(Integer.MAX_VALUE);
    watcher.await(hoarding::isDone);

    assertThatThrownBy(hoarding::get)
        .hasCauseInstanceOf(RTIinternalError.class)
        .hasMessageContainingAll("no more instances", "-Xmx");
    assertThatThrownBy(() -> hoarder.rti.reserveObjectInstanceName("one more"))
        .hasMessageContaining("no more instances");
    writer.sendLetters(100, 1000);
    reader.await(() -> reader.letters == 100);
    watcher.roundTrip();
    int hoarded = watcher.discoveries;
    Lab.report(hoarded, "instances fill a heap of 48 MB");

    hoarder.close();
    watcher.await(() -> mayRegister(watcher));
    assertThat(List.of(reader, writer, watcher)).allMatch(member -> member.loss == null);
    assertThat(executive.child().output())
        .contains("no more instances")
        .doesNotContain("OutOfMemoryError");
  }

  private static boolean mayRegister(Member member) {
    return catchThrowable(() -> member.rti.registerObjectInstance(member.thing)) == null;
  }

  @Test
  void sixtyFourFederatesEachSeeAllTheOthers() throws Exception {
    String designator = lab.serve("256m").designator();
    List<Member> members = new ArrayList<>();
    for (int i = 0; i < 64; i++) {
      Member member = lab.member("Trial", "member " + i, designator).listen();
      member.rti.registerObjectInstance(member.thing);
      members.add(member);
    }
    members.get(0).sendLetters(100, 100);
    for (Member member : members.subList(1, 64)) {
      member.await(() -> member.discoveries == 63 && member.letters == 100);
    }
    assertThat(members).allMatch(member -> member.loss == null);
  }

  @Test
  void aHundredFederationsKeepApart() throws Exception {
    String designator = lab.serve("256m").designator();
    List<Member> readers = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      readers.add(lab.member("Trial " + i, "reader", designator).listen());
      lab.member("Trial " + i, "writer", designator).sendLetters(1, 8 + i);
    }
    for (int i = 0; i < 100; i++) {
      Member reader = readers.get(i);
      reader.await(() -> reader.letters > 0);
      reader.roundTrip();
      assertThat(reader.letters).isOne();
      assertThat(reader.lastLength).isEqualTo(8 + i);
    }
  }
}
