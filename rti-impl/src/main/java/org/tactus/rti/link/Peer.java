package org.tactus.rti.link;

/**
 * Who is at the far end of a link.
 *
 * @param host its host name or address
 * @param transport {@code ipc}, {@code udp} or {@code memory}
 * @param sameUser whether it is known to run on the executive's host as the executive's user
 */
public record Peer(String host, String transport, boolean sameUser) {}
