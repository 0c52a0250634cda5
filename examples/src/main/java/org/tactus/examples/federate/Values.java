package org.tactus.examples.federate;

import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.exceptions.FederateInternalError;
import hla.rti1516e.exceptions.RTIinternalError;
import org.jspecify.annotations.Nullable;

/** Encodes and decodes the examples' two datatypes with the RTI's encoders. */
public final class Values {
  private final EncoderFactory encoders;

  /** Uses the encoders of the first RTI on the class path. */
  public Values() throws RTIinternalError {
    encoders = RtiFactoryFactory.getRtiFactory().getEncoderFactory();
  }

  /** Encodes an HLAinteger64BE. */
  public byte[] of(long value) {
    return encoders.createHLAinteger64BE(value).toByteArray();
  }

  /** Encodes an HLAunicodeString. */
  public byte[] of(String value) {
    return encoders.createHLAunicodeString(value).toByteArray();
  }

  /** Decodes an HLAinteger64BE, in a callback. */
  public long toLong(byte @Nullable [] bytes) throws FederateInternalError {
    return decode(encoders.createHLAinteger64BE(), bytes).getValue();
  }

  /** Decodes an HLAunicodeString, in a callback. */
  public String toText(byte @Nullable [] bytes) throws FederateInternalError {
    return decode(encoders.createHLAunicodeString(), bytes).getValue();
  }

  private static <T extends DataElement> T decode(T element, byte @Nullable [] bytes)
      throws FederateInternalError {
    if (bytes == null) {
      throw new FederateInternalError("The sender left out a value that this federate needs");
    }
    try {
      element.decode(bytes);
      return element;
    } catch (DecoderException e) {
      throw new FederateInternalError("A value does not have the datatype that the FOM gives", e);
    }
  }
}
