package org.tactus.rti.host;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.settings.Settings;

/**
 * How an {@link ExecutiveServer} listens.
 *
 * @param address its UDP address; port zero picks a free one
 * @param token the secret that federates must know; required anywhere but on loopback
 * @param saveDirectory where federations are saved
 * @param timeout how long a federate on another host may be silent, unless it sets its own
 * @param mtu the longest IP packet between hosts, in bytes
 * @param maxLinks the most connections at once
 */
public record ServerOptions(
    InetSocketAddress address,
    @Nullable String token,
    Path saveDirectory,
    Duration timeout,
    int mtu,
    int maxLinks) {
  /** The most connections at once, unless another limit is set. */
  public static final int DEFAULT_MAX_LINKS = 512;

  /** The options that the settings give, for an executive on a port of loopback. */
  public static ServerOptions onLoopback(int port, Settings settings) {
    return on(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), settings);
  }

  /** The options that the settings give, for an executive at an address. */
  public static ServerOptions on(InetSocketAddress address, Settings settings) {
    return new ServerOptions(
        address,
        settings.token(),
        settings.saveDirectory(),
        settings.timeout(),
        settings.mtu(),
        DEFAULT_MAX_LINKS);
  }

  /** The same options with another limit on connections. */
  public ServerOptions withMaxLinks(int limit) {
    return new ServerOptions(address, token, saveDirectory, timeout, mtu, limit);
  }

  /** Leaves out the token. */
  @Override
  public String toString() {
    return "an executive on " + Addresses.format(address);
  }
}
