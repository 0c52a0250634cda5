package org.tactus.conformance.broken;

import hla.rti1516e.RTIambassador;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * One way to break an RTI.
 *
 * @param name what goes wrong
 * @param rule the rule whose checks have to notice
 * @param damage sets up the wrapper of one ambassador
 */
public record Fault(String name, String rule, Consumer<Wrapper> damage) {
  /** Finds one of {@link Faults#ALL} or of {@link Omissions#ALL}. */
  public static Fault named(String name) {
    return Stream.concat(Faults.ALL.stream(), Omissions.ALL.values().stream())
        .filter(fault -> fault.name.equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No fault is named " + name));
  }

  /** Wraps an ambassador, and the federate ambassador that it will connect with. */
  public RTIambassador wrap(RTIambassador rti) {
    var wrapper = new Wrapper(rti);
    damage.accept(wrapper);
    return wrapper.ambassador();
  }
}
