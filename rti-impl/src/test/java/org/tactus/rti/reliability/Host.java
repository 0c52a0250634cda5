package org.tactus.rti.reliability;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A network and mount namespace of the test's own, which ends with the process that holds it. */
final class Host {
  /** Docker's default. */
  static final String SMALL_SHARED_MEMORY = "mount -t tmpfs -o size=64m shm /dev/shm";

  static final String NO_SHARED_MEMORY =
      "mount -t tmpfs dev /dev; mknod /dev/null c 1 3; mknod /dev/random c 1 8;"
          + " mknod /dev/urandom c 1 9; test ! -e /dev/shm";

  private final Lab lab;
  private final long pid;

  Host(Lab lab) throws IOException {
    this.lab = lab;
    String script = "ip link set lo up; echo up; exec cat";
    Child holder = lab.start(List.of("unshare", "--net", "--mount", "sh", "-ec", script));
    holder.await("up");
    pid = holder.process.pid();
  }

  static boolean isPossible() throws InterruptedException {
    String script = "ip link add type veth && nft add table inet probe";
    try {
      ProcessBuilder probe = new ProcessBuilder("unshare", "--net", "--mount", "sh", "-c", script);
      return new Child(probe).process.waitFor() == 0;
    } catch (IOException noUnshare) {
      return false;
    }
  }

  Child start(List<String> command) throws IOException {
    List<String> whole = new ArrayList<>(List.of("nsenter", "-t", "" + pid, "--net", "--mount"));
    whole.addAll(command);
    return lab.start(whole);
  }

  String run(String script) throws IOException, InterruptedException {
    return start(List.of("sh", "-ec", script)).succeed();
  }

  /** Lays a cable with an MTU of 1280 between this host and another, on subnet number n. */
  void plugInto(Host router, int n) throws IOException, InterruptedException {
    run("ip link add name net%d type veth peer name net%d netns %d".formatted(n, n, router.pid));
    router.address(n, 1);
    address(n, 2);
    run("ip route add default via 10.0.%d.1; ip route add default via fd00:%d::1".formatted(n, n));
  }

  private void address(int n, int host) throws IOException, InterruptedException {
    run(
        """
        ip link set net{n} mtu 1280 up
        ip address add 10.0.{n}.{h}/24 dev net{n}
        ip address add fd00:{n}::{h}/64 dev net{n} nodad
        """
            .replace("{n}", "" + n)
            .replace("{h}", "" + host));
  }

  /** Adds a chain of nftables rules. */
  void filter(String table, String type, String hook, String rules)
      throws IOException, InterruptedException {
    run(
        "echo 'table inet %s { chain rules { type %s hook %s priority 0; %s; }; }' | nft -f -"
            .formatted(table, type, hook, rules));
  }
}
