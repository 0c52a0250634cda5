package hla.rti1516e.encoding;

/** A little-endian 32-bit floating-point number. */
public interface HLAfloat32LE extends DataElement {

  float getValue();

  void setValue(float value);
}
