package org.tactus.rti.recording;

import org.jspecify.annotations.Nullable;

/**
 * How a recording, dump or replay went.
 *
 * @param messages the number of updates, interactions and deletions
 * @param cut where the file stops short, or null if it is whole
 */
public record Outcome(long messages, @Nullable String cut) {}
