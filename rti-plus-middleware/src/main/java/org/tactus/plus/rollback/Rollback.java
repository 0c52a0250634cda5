package org.tactus.plus.rollback;

import hla.rti1516e.RTIambassador;
import java.lang.reflect.Proxy;
import java.util.stream.Stream;

/** Makes a federate optimistic. */
public final class Rollback {
  private Rollback() {}

  /**
   * Puts a rollback manager in front of an ambassador that is not yet connected.
   *
   * @throws IllegalArgumentException if the options contradict each other, or the ambassador
   *     already has a rollback manager or shared state
   */
  public static RollbackAmbassador wrap(RTIambassador rti, RollbackOptions options) {
    if (rti instanceof RollbackAmbassador) {
      throw new IllegalArgumentException("This ambassador already has a rollback manager");
    }
    // By name, as that package depends on this one.
    if (Stream.of(rti.getClass().getMethods())
        .anyMatch(method -> method.getName().equals("requestObjectAttributeValueUpdate"))) {
      throw new IllegalArgumentException(RollbackOptions.NO_SHARED_STATE);
    }
    options.validate();
    return (RollbackAmbassador)
        Proxy.newProxyInstance(
            RollbackAmbassador.class.getClassLoader(),
            new Class<?>[] {RollbackAmbassador.class},
            new MetaObject(rti, options));
  }
}
