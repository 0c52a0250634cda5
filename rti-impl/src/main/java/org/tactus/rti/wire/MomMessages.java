package org.tactus.rti.wire;

import hla.rti1516e.ServiceGroup;
import java.util.List;
import java.util.Optional;
import org.tactus.rti.clock.Bound;

/** The MOM's traffic between the executive and the local component of the federate concerned. */
@SuppressWarnings("ArrayRecordComponent")
public final class MomMessages {
  private MomMessages() {}

  /** An attribute or a parameter, in the MIM's encoding. */
  public record Datum(String name, byte[] value) {}

  /** Asks for attributes of HLAfederate. It brings the GALT, which only the executive knows. */
  public record AskValues(List<String> names, Optional<Bound> galt) {}

  /** Attributes of the sender's HLAfederate, asked for or changed. */
  public record FederateValues(List<Datum> values, boolean asked) {}

  /** Says whether anyone wants to hear when the federate's time state changes. */
  public record Watch(boolean on) {}

  /** A MOM interaction for the local component to carry out, under its class's full name. */
  public record Order(String interaction, List<Datum> parameters) {}

  /** An interaction beneath HLAfederate.HLAreport, about the sender. */
  public record Report(String name, List<Datum> parameters) {}

  /** The parameters of an HLAreportServiceInvocation about the sender. */
  public record Invocation(ServiceGroup group, List<Datum> parameters) {}

  /** The MOM has given the receiver an attribute, or taken it away. */
  public record Reassigned(long instance, int position, boolean owned) {}

  /** The MOM has resigned the receiver. */
  public record Expelled() {}
}
