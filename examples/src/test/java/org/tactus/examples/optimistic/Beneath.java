package org.tactus.examples.optimistic;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.RtiFactory;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.exceptions.RTIinternalError;
import java.io.IOException;
import java.net.URL;
import java.util.Enumeration;
import java.util.concurrent.Callable;
import org.tactus.plus.rollback.Rollback;
import org.tactus.plus.rollback.RollbackOptions;

/** Puts a rollback manager beneath an older API's adapter, as the jar of RTI+ does. */
public final class Beneath implements RtiFactory {
  private static final ThreadLocal<RTIambassador> WRAPPED = new ThreadLocal<>();

  /** Runs the call with which the adapter connects. */
  static void connect(RollbackOptions options, Callable<?> call) throws Exception {
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    WRAPPED.set(Rollback.wrap(RtiFactoryFactory.getRtiFactory().getRtiAmbassador(), options));
    thread.setContextClassLoader(
        new ClassLoader(usual) {
          @Override
          public Enumeration<URL> getResources(String name) throws IOException {
            boolean factories = name.endsWith(RtiFactory.class.getName());
            return super.getResources(
                factories ? "org/tactus/examples/optimistic/beneath.txt" : name);
          }
        });
    try {
      call.call();
    } finally {
      thread.setContextClassLoader(usual);
      WRAPPED.remove();
    }
  }

  @Override
  public RTIambassador getRtiAmbassador() {
    return WRAPPED.get();
  }

  @Override
  public EncoderFactory getEncoderFactory() throws RTIinternalError {
    throw new RTIinternalError("The adapters bring their own encoders");
  }

  @Override
  public String rtiName() {
    return "Beneath";
  }

  @Override
  public String rtiVersion() {
    return "";
  }
}
