package org.tactus.rti.adapter;

import java.lang.reflect.Method;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** One federation, and the members of it that this thread drives. */
public final class Stage implements AutoCloseable {
  public static final URL FED = model("Tanks.fed");

  public final String settings;
  public final String federation;

  /** The services that have succeeded and the callbacks that have come. */
  public final Set<Method> used = ConcurrentHashMap.newKeySet();

  final List<Member> members = new ArrayList<>();

  /** A federation of its own on the executive in this JVM. */
  public Stage() {
    this("transport=memory", "Tanks-" + UUID.randomUUID());
  }

  public Stage(String settings, String federation) {
    this.settings = settings;
    this.federation = federation;
  }

  public static URL model(String name) {
    return Stage.class.getResource(name);
  }

  /** Joins a member, having the first create the federation from the FED file. */
  public <M extends Member> M enter(M member) throws Exception {
    if (members.get(0) == member) {
      member.create(FED);
    }
    member.join();
    member.joined = true;
    return member;
  }

  void evoke(Member waiting) throws Exception {
    for (Member member : members) {
      if (member.joined) {
        member.evoke(member == waiting ? 0.001 : 0);
      }
    }
  }

  /**
   * Waits until all that the members have done so far has reached them all: an announcement travels
   * behind it.
   */
  public void settle() throws Exception {
    List<Member> joined = members.stream().filter(member -> member.joined).toList();
    for (Member member : joined) {
      String label = "settle-" + UUID.randomUUID();
      member.registerPoint(label);
      for (Member other : joined) {
        while (!other.hears("announceSynchronizationPoint").arguments().contains(label)) {
          other.evoke(0);
        }
      }
    }
  }

  @Override
  public void close() throws Exception {
    List<Member> joined = members.stream().filter(member -> member.joined).toList();
    for (Member member : joined) {
      member.resign();
    }
    if (!joined.isEmpty()) {
      joined.get(0).destroy();
    }
  }
}
