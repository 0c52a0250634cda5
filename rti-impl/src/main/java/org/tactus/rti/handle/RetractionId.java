package org.tactus.rti.handle;

import hla.rti1516e.MessageRetractionHandle;

/**
 * Names a timestamp-order message. These sort as the RTI delivers messages of equal timestamp: by
 * sender, then by the sender's sequence.
 */
public record RetractionId(int sender, long sequence)
    implements MessageRetractionHandle, Comparable<RetractionId> {
  @Override
  public int compareTo(RetractionId other) {
    return sender == other.sender
        ? Long.compare(sequence, other.sequence)
        : Integer.compare(sender, other.sender);
  }
}
