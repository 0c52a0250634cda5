package org.tactus.rti.host.handshake;

import java.util.Objects;

/**
 * What a process speaks. Two processes link up if their protocols are equal.
 *
 * @param protocol rises with each incompatible change to links or to the wire schema
 * @param release the release of Tactus, for messages
 */
public record Version(int protocol, String release) {
  /** This build's version. */
  public static final Version CURRENT =
      new Version(
          1,
          Objects.requireNonNullElse(
              Version.class.getPackage().getImplementationVersion(), "unpackaged"));

  @Override
  public String toString() {
    return "Tactus " + release + " (protocol " + protocol + ")";
  }
}
