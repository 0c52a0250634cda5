package hla.rti1516e.encoding;

/** A big-endian 32-bit floating-point number. */
public interface HLAfloat32BE extends DataElement {

  float getValue();

  void setValue(float value);
}
