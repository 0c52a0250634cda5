package hla.rti1516e;

/** Whether callbacks come on a thread of the RTI or when the federate evokes them. */
public enum CallbackModel {
  HLA_IMMEDIATE,
  HLA_EVOKED
}
