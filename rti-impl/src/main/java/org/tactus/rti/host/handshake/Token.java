package org.tactus.rti.host.handshake;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Proves knowledge of the shared secret without showing it. */
final class Token {
  static final int CHALLENGE_LENGTH = 16;
  static final int PROOF_LENGTH = 32;
  private static final String ALGORITHM = "HmacSHA256";

  private final Mac mac;

  Token(String secret) {
    try {
      mac = Mac.getInstance(ALGORITHM);
      mac.init(new SecretKeySpec(secret.getBytes(StandardCharsets.UTF_8), ALGORITHM));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java platform has " + ALGORITHM, e);
    }
  }

  byte[] federateProof(long attempt, byte[] challenge) {
    return sign(Packet.PROOF.begin(attempt).put(challenge));
  }

  byte[] executiveProof(long attempt, byte[] challenge, Terms terms) {
    return sign(terms.put(Packet.WELCOME.begin(attempt).put(challenge)));
  }

  private byte[] sign(ByteBuffer message) {
    mac.update(message.flip());
    return mac.doFinal();
  }
}
