package org.tactus.conformance.runner;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.RtiFactory;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.exceptions.RTIinternalError;
import java.util.ServiceLoader;
import java.util.concurrent.CountDownLatch;
import org.tactus.conformance.proxy.Proxies;

/** Tactus under another name, with one way to go down in each of several services. */
public final class UnreliableRtiFactory implements RtiFactory {
  static final String NAME = "Unreliable <RTI>";

  @Override
  public RTIambassador getRtiAmbassador() throws RTIinternalError {
    RTIambassador rti = sound().getRtiAmbassador();
    return Proxies.of(
        RTIambassador.class,
        (method, arguments) -> {
          switch (method.getName()) {
            case "getOrderType" -> new CountDownLatch(1).await();
            case "getDimensionName" -> System.exit(0);
            case "getParameterName" -> {
              System.out.println("last words");
              Runtime.getRuntime().halt(134);
            }
            case "enableTimeRegulation" -> throw new RTIinternalError("no time management");
            case "getAttributeName", "getObjectClassName" -> {
              return "Wrong";
            }
            default -> {}
          }
          return Proxies.call(rti, method, arguments);
        });
  }

  private static RtiFactory sound() {
    return ServiceLoader.load(RtiFactory.class).stream()
        .filter(provider -> provider.type() != UnreliableRtiFactory.class)
        .findFirst()
        .orElseThrow()
        .get();
  }

  @Override
  public EncoderFactory getEncoderFactory() throws RTIinternalError {
    return sound().getEncoderFactory();
  }

  @Override
  public String rtiName() {
    return NAME;
  }

  @Override
  public String rtiVersion() {
    return "0";
  }
}
