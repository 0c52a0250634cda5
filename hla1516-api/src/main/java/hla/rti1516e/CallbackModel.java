package hla.rti1516e;

/** The standard's callback model. */
public enum CallbackModel {
  HLA_IMMEDIATE,
  HLA_EVOKED
}
