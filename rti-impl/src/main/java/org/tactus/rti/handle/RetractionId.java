package org.tactus.rti.handle;

import hla.rti1516e.MessageRetractionHandle;

/**
 * Names a timestamp-order message by its sender and its place among the messages of that sender.
 */
public record RetractionId(int sender, long sequence) implements MessageRetractionHandle {}
