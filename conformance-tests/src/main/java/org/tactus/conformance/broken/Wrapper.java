package org.tactus.conformance.broken;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAinteger64Time;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactus.conformance.proxy.Proxies;

/** Stands between a federate and its RTI, and tampers with services and callbacks by name. */
public final class Wrapper {
  /** What happens in place of a call. */
  interface Tamper {
    @Nullable Object instead(Call call) throws Throwable;
  }

  /** What happens ahead of a call, or in place of one that returns nothing. */
  interface Step {
    void run(Call call) throws Throwable;
  }

  final RTIambassador rti;
  private final Map<String, Tamper> tampers = new HashMap<>();

  Wrapper(RTIambassador rti) {
    this.rti = rti;
    before(
        "connect",
        call ->
            call.with(
                FederateAmbassador.class,
                intercept(FederateAmbassador.class, call.get(FederateAmbassador.class))));
  }

  RTIambassador ambassador() {
    return intercept(RTIambassador.class, rti);
  }

  private <T> T intercept(Class<T> type, T target) {
    return Proxies.of(
        type,
        (method, arguments) ->
            tampers
                .getOrDefault(method.getName(), Call::proceed)
                .instead(new Call(target, method, arguments)));
  }

  void on(String name, Tamper tamper) {
    tampers.put(name, tamper);
  }

  void replace(String name, Step step) {
    on(
        name,
        call -> {
          step.run(call);
          return null;
        });
  }

  void before(String name, Step step) {
    on(
        name,
        call -> {
          step.run(call);
          return call.proceed();
        });
  }

  void drop(String name) {
    replace(name, call -> {});
  }

  void divert(String name, String other) {
    on(name, call -> call.divertTo(other));
  }

  void swallow(String name, Class<? extends RTIexception> exception) {
    on(
        name,
        call -> {
          try {
            return call.proceed();
          } catch (RTIexception e) {
            if (exception.isInstance(e)) {
              return null;
            }
            throw e;
          }
        });
  }

  HLAinteger64Time shifted(LogicalTime<?, ?> time, long by) throws RTIexception {
    return ((HLAinteger64TimeFactory) rti.getTimeFactory())
        .makeTime(((HLAinteger64Time) time).getValue() + by);
  }
}
