package org.tactus.rti.settings;

/** The kind of link that a federate asks for. */
public enum Transport {
  /** Shared memory if the executive runs on this host as this user, and UDP otherwise. */
  AUTO,
  /** Aeron UDP, even on one host. */
  UDP,
  /** Aeron IPC, or no link at all. */
  IPC,
  /** No sockets: one executive inside this JVM. */
  MEMORY
}
