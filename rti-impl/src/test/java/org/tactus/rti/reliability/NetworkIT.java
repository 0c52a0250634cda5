package org.tactus.rti.reliability;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.rti.cli.Tactus;
import org.tactus.rti.host.Relay;

/** An executive and its federates on two hosts, with a router between them that loses packets. */
class NetworkIT {
  private static final String TOKEN = "correct-horse";
  private static final int LETTERS = 1_000_000;
  private static final int DELAYED_LETTERS = Integer.getInteger("tactus.letters", 20_000);

  @RegisterExtension final Lab lab = new Lab();
  private Host server;
  private Host router;
  private Host client;

  @BeforeEach
  void needNamespaces() throws InterruptedException {
    Lab.need(Host.isPossible(), "root, iproute2 and nftables");
  }

  private void buildNetwork(String sharedMemory) throws Exception {
    server = new Host(lab);
    router = new Host(lab);
    client = new Host(lab);
    server.plugInto(router, 1);
    client.plugInto(router, 2);
    server.run(sharedMemory);
    client.run(sharedMemory);
    server.filter("wall", "filter", "input", "udp dport 8989 accept; meta l4proto != 58 drop");
    router.filter(
        "loss", "filter", "prerouting", "meta l4proto udp numgen random mod 20 0 counter drop");
    server
        .start(
            lab.java("64m", Tactus.class, "serve", "--port=8989", "--bind=::", "--token=" + TOKEN))
        .await("listening");
  }

  private Child sendLetters(String address, int count) throws Exception {
    String designator = address + ":8989;connectTimeout=20;token=" + TOKEN;
    return client.start(lab.java("128m", Puppet.class, "pair", designator, count, 8));
  }

  private void finish(Child federates, String what, int count) throws Exception {
    federates.succeed();
    String lost =
        router.run("nft list table inet loss").replaceFirst("(?s).*packets (\\d+).*", "$1");
    assertThat(Integer.parseInt(lost)).isGreaterThan(20);
    for (Host host : List.of(server, client)) {
      assertThat(host.run("nstat -asz IpFragCreates Ip6FragCreates"))
          .containsPattern("IpFragCreates +0 ")
          .containsPattern("Ip6FragCreates +0 ");
    }
    Lab.report(
        what + ":", count, "letters in", federates.await("seconds"), "s; packets lost:", lost);
  }

  @Test
  void aMillionMessagesCrossANatWithLossAndAnOutage() throws Exception {
    buildNetwork(Host.SMALL_SHARED_MEMORY);
    router.run("echo 1 > /proc/sys/net/ipv4/ip_forward");
    router.filter("hide", "nat", "postrouting", "oifname net1 masquerade random");
    server.run("ip route del default");

    Child federates = sendLetters("10.0.1.2", LETTERS);
    federates.await("flowing");
    router.filter("outage", "filter", "forward", "drop");
    Thread.sleep(5000);
    assertThat(federates.output()).doesNotContain("seconds");
    router.run("nft delete table inet outage");
    finish(federates, "NAT, loss and a 5 s outage", LETTERS);
  }

  @Test
  void messagesCrossIpv6WithLossDelayAndReordering() throws Exception {
    buildNetwork(Host.NO_SHARED_MEMORY);
    router
        .start(lab.java("64m", Relay.class, "fd00:2::1", "fd00:1::2", 8989, 50))
        .await("relaying");
    finish(sendLetters("[fd00:2::1]", DELAYED_LETTERS), "IPv6, loss and delay", DELAYED_LETTERS);
  }

  @Test
  void aContainerWithNowhereToWriteIsToldTheCure() throws Exception {
    Host container = new Host(lab);
    container.run(Host.SMALL_SHARED_MEMORY + "; mount -t tmpfs -o ro tmp " + lab.folder());
    Child federate = container.start(lab.java("64m", Puppet.class, "reader", "embedded", 0));
    assertThat(federate.await("ConnectionFailed"))
        .contains(lab.folder().toString(), "Read-only", "java.io.tmpdir");
  }

  @ParameterizedTest
  @ValueSource(strings = {Host.SMALL_SHARED_MEMORY, Host.NO_SHARED_MEMORY})
  void ipcWorksInAContainer(String sharedMemory) throws Exception {
    Host container = new Host(lab);
    container.run(sharedMemory);
    List<String> pair =
        lab.java("256m", Puppet.class, "pair", "embedded;transport=ipc", 200, 1 << 20);
    assertThat(container.start(pair).succeed()).contains("done");
  }
}
