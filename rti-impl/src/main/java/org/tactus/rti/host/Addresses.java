package org.tactus.rti.host;

import java.net.InetSocketAddress;

/** Writes addresses as users type them. */
public final class Addresses {
  private Addresses() {}

  /** As {@code host:port} or {@code [IPv6 address]:port}. */
  public static String format(InetSocketAddress address) {
    return format(address.getAddress().getHostAddress(), address.getPort());
  }

  /** The same, of a host's name or address. */
  public static String format(String host, int port) {
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
  }
}
