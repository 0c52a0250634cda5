package org.tactus.rti.host.aeron;

import java.nio.ByteBuffer;

/** The two messages that open an IPC pipe, on its Unix-domain socket. */
final class IpcSetup {
  private IpcSetup() {}

  /** The key from the handshake, and the Aeron client to clear away if the federate dies. */
  record Request(long key, long clientId) {
    static final int LENGTH = 16;

    static Request of(ByteBuffer bytes) {
      return new Request(bytes.getLong(), bytes.getLong());
    }

    ByteBuffer bytes() {
      return ByteBuffer.allocate(LENGTH).putLong(key).putLong(clientId).flip();
    }
  }

  /** The streams towards and from the executive, and the counters of both sleep flags. */
  record Reply(int upStream, int downStream, int executiveFlag, int federateFlag) {
    static final int LENGTH = 16;

    static Reply of(ByteBuffer bytes) {
      return new Reply(bytes.getInt(), bytes.getInt(), bytes.getInt(), bytes.getInt());
    }

    ByteBuffer bytes() {
      ByteBuffer bytes = ByteBuffer.allocate(LENGTH).putInt(upStream).putInt(downStream);
      return bytes.putInt(executiveFlag).putInt(federateFlag).flip();
    }
  }
}
