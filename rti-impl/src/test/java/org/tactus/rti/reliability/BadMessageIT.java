package org.tactus.rti.reliability;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.tactus.rti.executive.Executives;
import org.tactus.rti.host.ExecutiveServer;
import org.tactus.rti.host.Links;
import org.tactus.rti.host.ServerOptions;
import org.tactus.rti.link.Hub;
import org.tactus.rti.link.Link;
import org.tactus.rti.link.Peer;
import org.tactus.rti.link.Waiter;
import org.tactus.rti.settings.Settings;

/** A federate's real messages, damaged and sent to an executive with a small heap. */
class BadMessageIT {
  private static final int SEEDS = Integer.getInteger("tactus.seeds", 150);

  @RegisterExtension final Lab lab = new Lab();

  @Test
  void aDamagedMessageCostsAtMostItsSendersLink() throws Exception {
    List<byte[]> visit = recordVisit();
    Lab.Executive executive = lab.serve("48m");
    Member reader = lab.member("Sound", "reader", executive.designator()).listen();
    Member writer = lab.member("Sound", "writer", executive.designator());
    for (int seed = 0; seed < SEEDS; seed++) {
      play(damage(visit, new Random(seed)), executive.designator());
      writer.sendLetters(1, 8);
      reader.await(() -> reader.letters == writer.sent);
      assertThat(executive.child().output())
          .as("seed %d", seed)
          .doesNotContain("SEVERE", "OutOfMemoryError");
    }
  }

  private static List<byte[]> damage(List<byte[]> visit, Random random) {
    List<byte[]> messages = new ArrayList<>(visit);
    int index = random.nextInt(messages.size());
    byte[] bytes = messages.get(index).clone();
    for (int i = random.nextInt(3); i >= 0; i--) {
      bytes[random.nextInt(bytes.length)] = (byte) (random.nextBoolean() ? 0x7f : random.nextInt());
    }
    messages.set(index, bytes);
    return messages;
  }

  /** Plays the messages and then an empty one, which no executive accepts. */
  private static void play(List<byte[]> messages, String designator) throws Exception {
    try (Link link = Links.open(Settings.resolve(designator))) {
      messages.forEach(bytes -> link.offer(new UnsafeBuffer(bytes), 0, bytes.length));
      link.offer(new UnsafeBuffer(new byte[0]), 0, 0);
      Waiter waiter = link.newWaiter();
      while (link.failure() == null && !Thread.currentThread().isInterrupted()) {
        if (link.poll((buffer, offset, length) -> {}, 100) == 0) {
          waiter.idle(10_000_000);
        }
      }
      assertThat(link.failure()).contains("the executive ended the link");
    }
  }

  private List<byte[]> recordVisit() throws Exception {
    List<byte[]> messages = new CopyOnWriteArrayList<>();
    try (ExecutiveServer server =
            ExecutiveServer.start(
                ServerOptions.onLoopback(0, Settings.defaults()),
                out -> new Recorder(Executives.create(out, lab.folder()), messages));
        Member member = Member.in("Damaged", "visitor", server.designator())) {
      member.listen().rti.registerObjectInstance(member.thing);
      member.sendLetters(1, 8);
      member.rti.registerFederationSynchronizationPoint("point", Member.NO_TAG);
    }
    return messages;
  }

  private record Recorder(Hub hub, List<byte[]> messages) implements Hub {
    @Override
    public void onOpen(int link, Peer peer, long nowNs) {
      hub.onOpen(link, peer, nowNs);
    }

    @Override
    public void onMessage(int link, DirectBuffer buffer, int offset, int length, long nowNs) {
      byte[] bytes = new byte[length];
      buffer.getBytes(offset, bytes);
      messages.add(bytes);
      hub.onMessage(link, buffer, offset, length, nowNs);
    }

    @Override
    public void onClose(int link, String reason, long nowNs) {
      hub.onClose(link, reason, nowNs);
    }

    @Override
    public void endCycle(long nowNs) {
      hub.endCycle(nowNs);
    }

    @Override
    public String describe(int link) {
      return hub.describe(link);
    }
  }
}
