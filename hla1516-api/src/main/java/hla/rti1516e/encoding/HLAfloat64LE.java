package hla.rti1516e.encoding;

/** A little-endian 64-bit floating-point number. */
public interface HLAfloat64LE extends DataElement {

  double getValue();

  void setValue(double value);
}
