package org.tactus.rti.host.handshake;

import java.net.ProtocolException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.SecureRandom;
import org.jspecify.annotations.Nullable;

/** A federate's side of one handshake. It has no socket. */
public final class Applicant {
  private final long attempt;
  private final ByteBuffer hello;
  private final @Nullable Token token;
  private byte @Nullable [] challenge;
  private @Nullable Terms terms;

  /**
   * Starts a handshake.
   *
   * @param localPort the port that the federate sends from
   * @param timeoutMs the timeout that it asks for, or zero for the executive's
   */
  public Applicant(
      Version version, @Nullable String secret, int localPort, long timeoutMs, int mtu) {
    token = secret == null ? null : new Token(secret);
    // Without a token the number only tells attempts apart, and SecureRandom is slow to start.
    attempt = secret == null ? System.nanoTime() : new SecureRandom().nextLong();
    hello = Packet.HELLO.begin(attempt).putInt(version.protocol());
    Packet.putText(hello, version.release());
    hello.putChar((char) localPort).putLong(timeoutMs).putChar((char) mtu);
  }

  /** What to send now, and again as long as no answer comes. */
  public ByteBuffer request() {
    if (token == null || challenge == null) {
      return hello.clear();
    }
    return Packet.PROOF.begin(attempt).put(token.federateProof(attempt, challenge)).clear();
  }

  /** The link's terms, once the executive has welcomed the federate. */
  public @Nullable Terms terms() {
    return terms;
  }

  /**
   * Takes a datagram from the executive's address.
   *
   * @return whether it moved the handshake on
   * @throws ProtocolException if either side refuses the other
   */
  public boolean accept(ByteBuffer answer) throws ProtocolException {
    Packet kind = Packet.kindOf(answer);
    if (kind == null || Packet.keyOf(answer) != attempt) {
      return false;
    }
    answer.position(Packet.HEADER_LENGTH);
    try {
      return switch (kind) {
        case REFUSAL -> throw new ProtocolException(Packet.getText(answer));
        case CHALLENGE -> onChallenge(answer);
        case WELCOME -> onWelcome(answer);
        default -> false;
      };
    } catch (BufferUnderflowException malformed) {
      return false;
    }
  }

  private boolean onChallenge(ByteBuffer answer) throws ProtocolException {
    if (token == null) {
      throw new ProtocolException("it asks for a token; set token= or TACTUS_TOKEN");
    }
    if (challenge != null) {
      return false;
    }
    challenge = Packet.getBytes(answer, Token.CHALLENGE_LENGTH);
    return true;
  }

  private boolean onWelcome(ByteBuffer answer) throws ProtocolException {
    Terms offered = Terms.get(answer);
    if (token != null
        && (challenge == null
            || !MessageDigest.isEqual(
                token.executiveProof(attempt, challenge, offered),
                Packet.getBytes(answer, Token.PROOF_LENGTH)))) {
      throw new ProtocolException(
          "it does not know this federate's token; give both the same token, or neither");
    }
    terms = offered;
    return true;
  }
}
