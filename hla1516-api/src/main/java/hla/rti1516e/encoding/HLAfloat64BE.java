package hla.rti1516e.encoding;

/** A big-endian 64-bit floating-point number. */
public interface HLAfloat64BE extends DataElement {

  double getValue();

  void setValue(double value);
}
