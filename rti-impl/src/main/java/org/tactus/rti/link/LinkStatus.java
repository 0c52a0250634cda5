package org.tactus.rti.link;

/**
 * How one link stands at the executive.
 *
 * @param link its number, as the hub knows it
 * @param peer who is at its far end
 * @param backlogBytes what waits in the executive because the federate has not read it
 * @param shedMessages how many best-effort messages to it were dropped
 * @param heldBackBy the link whose backlog stops the executive from reading this one, or zero
 * @param silentNs how long ago the federate last showed life
 * @param messagesIn how many messages have come from it
 * @param messagesOut how many messages were queued for it
 */
public record LinkStatus(
    int link,
    Peer peer,
    long backlogBytes,
    long shedMessages,
    int heldBackBy,
    long silentNs,
    long messagesIn,
    long messagesOut) {}
