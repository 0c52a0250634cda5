package org.tactus.conformance.broken;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toUnmodifiableMap;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.RTIambassador;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * For each overload of a service or callback that returns nothing, a wrapper that leaves it out.
 */
public final class Omissions {
  /** No check gets anywhere without a connection and its markers. */
  private static final Set<String> INDISPENSABLE =
      Set.of("connect", "listFederationExecutions", "reportFederationExecutions");

  /** The wrappers, by the method that each leaves out. They are tied to no rule. */
  public static final Map<Method, Fault> ALL =
      Stream.of(RTIambassador.class, FederateAmbassador.class)
          .flatMap(type -> Stream.of(type.getMethods()))
          .filter(method -> method.getReturnType() == void.class)
          .filter(method -> !INDISPENSABLE.contains(method.getName()))
          .collect(toUnmodifiableMap(method -> method, Omissions::of));

  private Omissions() {}

  private static Fault of(Method omitted) {
    return new Fault(
        Stream.of(omitted.getParameterTypes())
            .map(Class::getSimpleName)
            .collect(joining(", ", "no " + omitted.getName() + "(", ")")),
        "",
        w -> w.on(omitted.getName(), call -> call.isOf(omitted) ? null : call.proceed()));
  }
}
