package hla.rti.jlc;

import hla.rti.ConcurrentAccessAttempted;
import hla.rti.RTIambassador;
import hla.rti.RTIinternalError;

/** The RTI ambassador, with a tick that waits. */
public interface RTIambassadorEx extends RTIambassador {
  boolean tick(double min, double max) throws ConcurrentAccessAttempted, RTIinternalError;
}
