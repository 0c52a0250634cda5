package hla.rti;

/** Names a timestamp-order event, so that it can be retracted. */
public interface EventRetractionHandle {}
