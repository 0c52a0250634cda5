package org.tactus.plus;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.RtiFactory;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.exceptions.RTIinternalError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.tactus.plus.rollback.Rollback;
import org.tactus.plus.rollback.RollbackOptions;

/**
 * Wraps the next RTI on the class path, as the {@code tactus.plus.*} settings say. It answers to
 * that RTI's name, so a federate that asks for its RTI by name gets the wrapper too.
 */
public final class RtiPlusFactory implements RtiFactory {
  private final @Nullable RtiFactory next;

  /** Finds the next RTI. A missing one is reported when it is needed. */
  public RtiPlusFactory() {
    next =
        ServiceLoader.load(RtiFactory.class).stream()
            .filter(provider -> !provider.type().getName().equals(RtiPlusFactory.class.getName()))
            .findFirst()
            .map(ServiceLoader.Provider::get)
            .orElse(null);
  }

  private RtiFactory next() throws RTIinternalError {
    if (next == null) {
      throw new RTIinternalError(
          "RTI+ has no RTI to wrap: put an RTI's jar after tactus-plus.jar on the class path");
    }
    return next;
  }

  @Override
  public RTIambassador getRtiAmbassador() throws RTIinternalError {
    try {
      Settings settings = new Settings(SettingSources.ofThisProcess());
      RTIambassador rti = next().getRtiAmbassador();
      return settings.rollsBack()
          ? Rollback.wrap(rti, RollbackOptions.from(settings.properties()))
          : RtiPlus.wrap(rti, settings);
    } catch (IllegalArgumentException e) {
      throw new RTIinternalError(String.valueOf(e.getMessage()), e);
    }
  }

  @Override
  public EncoderFactory getEncoderFactory() throws RTIinternalError {
    return next().getEncoderFactory();
  }

  @Override
  public String rtiName() {
    return next == null ? "RTI+" : next.rtiName();
  }

  @Override
  public String rtiVersion() {
    return next == null ? "" : next.rtiVersion() + " with RTI+";
  }
}
