package org.tactus.rti;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.RtiFactory;
import hla.rti1516e.encoding.EncoderFactory;
import org.tactus.rti.encoding.StandardEncoderFactory;
import org.tactus.rti.federate.Ambassador;
import org.tactus.rti.host.Links;
import org.tactus.rti.host.UnsafeNotice;

/** The IEEE 1516-2010 entry point, which {@code RtiFactoryFactory} finds as a service. */
public final class TactusRtiFactory implements RtiFactory {
  /** The name by which a federate can ask for this RTI. */
  public static final String NAME = "Tactus";

  public TactusRtiFactory() {}

  @Override
  public RTIambassador getRtiAmbassador() {
    UnsafeNotice.skip();
    return Ambassador.create(Links::open);
  }

  @Override
  public EncoderFactory getEncoderFactory() {
    return new StandardEncoderFactory();
  }

  @Override
  public String rtiName() {
    return NAME;
  }

  @Override
  public String rtiVersion() {
    String version = TactusRtiFactory.class.getPackage().getImplementationVersion();
    return version == null ? "unpackaged" : version;
  }
}
