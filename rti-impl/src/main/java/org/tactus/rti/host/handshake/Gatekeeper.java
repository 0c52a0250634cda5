package org.tactus.rti.host.handshake;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The executive's side of the handshake. It has no socket, and its memory is bounded. */
public final class Gatekeeper {
  private static final int MAX_PENDING = 4096;
  private static final long PATIENCE_NS = TimeUnit.SECONDS.toNanos(60);

  /**
   * What the executive asks and offers.
   *
   * @param token the shared secret, or null to admit whoever reaches the port
   * @param timeoutMs the timeout of a federate that asks for none
   * @param mtu the longest IP packet between hosts
   * @param maxLinks the most links at once
   * @param directory the shared-memory directory, or empty if there is no IPC
   */
  public record Policy(
      @Nullable String token, long timeoutMs, int mtu, int maxLinks, String directory) {}

  /** A federate's right to open one link. */
  public record Admission(InetSocketAddress source, long attempt, Terms terms) {}

  @SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
  private record Pending(Admission admission, byte[] challenge, long sinceNs) {}

  private final Map<String, Pending> byAttempt = new LinkedHashMap<>();
  private final Map<Long, Pending> admitted = new LinkedHashMap<>();
  private final SecureRandom random = new SecureRandom();
  private final Policy policy;
  private final @Nullable Token token;

  /** Makes a gatekeeper that has admitted nobody. */
  public Gatekeeper(Policy policy) {
    this.policy = policy;
    token = policy.token() == null ? null : new Token(policy.token());
  }

  /** Whether a federate has been welcomed within the given time, and has yet to open its link. */
  public boolean expectsLink(long nowNs, long withinNs) {
    for (Pending pending : admitted.values()) {
      if (nowNs - pending.sinceNs() < withinNs) {
        return true;
      }
    }
    return false;
  }

  /**
   * Answers a datagram of the handshake.
   *
   * @param links how many links there are now
   * @return the answer, or null if the datagram deserves none
   */
  public @Nullable ByteBuffer answer(
      ByteBuffer request, InetSocketAddress source, int links, long nowNs) {
    Packet kind = Packet.kindOf(request);
    if ((kind != Packet.HELLO && kind != Packet.PROOF) || request.limit() < Packet.REQUEST_LENGTH) {
      return null;
    }
    expire(byAttempt, nowNs);
    expire(admitted, nowNs);
    long attempt = Packet.keyOf(request);
    request.position(Packet.HEADER_LENGTH);
    try {
      return kind == Packet.HELLO
          ? onHello(request, source, attempt, links, nowNs)
          : onProof(request, source, attempt);
    } catch (BufferUnderflowException malformed) {
      return null;
    }
  }

  /** The admission with this key, or null if there is none or it is used up. */
  public @Nullable Admission find(long key) {
    Pending pending = admitted.get(key);
    return pending == null ? null : pending.admission();
  }

  /** Uses an admission up, so that no part of its handshake can be played again. */
  public void redeem(Admission admission) {
    admitted.remove(admission.terms().key());
    byAttempt.remove(name(admission.source(), admission.attempt()));
  }

  private ByteBuffer onHello(
      ByteBuffer hello, InetSocketAddress source, long attempt, int links, long nowNs) {
    Version version = new Version(hello.getInt(), Packet.getText(hello));
    if (version.protocol() != Version.CURRENT.protocol()) {
      return refuse(
          attempt,
          "the executive is %s and this federate is %s; run the same release on both"
              .formatted(Version.CURRENT, version));
    }
    if (links >= policy.maxLinks()) {
      return refuse(
          attempt,
          "it has reached its limit of %d connections; raise it with tactus serve --max-links"
              .formatted(policy.maxLinks()));
    }
    Pending pending = byAttempt.get(name(source, attempt));
    if (pending == null) {
      byte[] challenge = new byte[Token.CHALLENGE_LENGTH];
      random.nextBytes(challenge);
      pending = new Pending(new Admission(source, attempt, terms(hello, source)), challenge, nowNs);
      byAttempt.put(name(source, attempt), pending);
    }
    return token == null
        ? welcome(pending)
        : Packet.CHALLENGE.begin(attempt).put(pending.challenge()).flip();
  }

  private Terms terms(ByteBuffer hello, InetSocketAddress source) {
    // A relay or a tunnel on this host sends from a port of its own.
    boolean sameHost = hello.getChar() == source.getPort() && isLocal(source.getAddress());
    long timeoutMs = hello.getLong();
    return new Terms(
        random.nextLong(),
        sameHost,
        timeoutMs > 0 ? timeoutMs : policy.timeoutMs(),
        Math.max(Terms.LEAST_MTU, Math.min(hello.getChar(), policy.mtu())),
        sameHost ? policy.directory() : "");
  }

  private ByteBuffer onProof(ByteBuffer proof, InetSocketAddress source, long attempt) {
    Pending pending = byAttempt.get(name(source, attempt));
    if (pending == null || token == null) {
      return refuse(attempt, "this handshake is stale or replayed; connect again");
    }
    byte[] expected = token.federateProof(attempt, pending.challenge());
    if (!MessageDigest.isEqual(expected, Packet.getBytes(proof, Token.PROOF_LENGTH))) {
      return refuse(attempt, "the token is wrong; set token= to the executive's");
    }
    return welcome(pending);
  }

  private ByteBuffer welcome(Pending pending) {
    Admission admission = pending.admission();
    admitted.put(admission.terms().key(), pending);
    ByteBuffer welcome = admission.terms().put(Packet.WELCOME.begin(admission.attempt()));
    if (token != null) {
      welcome.put(
          token.executiveProof(admission.attempt(), pending.challenge(), admission.terms()));
    }
    return welcome.flip();
  }

  private static ByteBuffer refuse(long attempt, String reason) {
    return Packet.putText(Packet.REFUSAL.begin(attempt), reason).flip();
  }

  private static String name(InetSocketAddress source, long attempt) {
    return source.getAddress().getHostAddress() + ' ' + source.getPort() + ' ' + attempt;
  }

  private static void expire(Map<?, Pending> eldestFirst, long nowNs) {
    Iterator<Pending> all = eldestFirst.values().iterator();
    while (all.hasNext()
        && (nowNs - all.next().sinceNs() > PATIENCE_NS || eldestFirst.size() >= MAX_PENDING)) {
      all.remove();
    }
  }

  private static boolean isLocal(InetAddress address) {
    try {
      return address.isLoopbackAddress() || NetworkInterface.getByInetAddress(address) != null;
    } catch (SocketException unknown) {
      return false;
    }
  }
}
