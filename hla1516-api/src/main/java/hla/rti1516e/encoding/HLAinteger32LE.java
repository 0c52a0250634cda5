package hla.rti1516e.encoding;

/** A little-endian 32-bit integer. */
public interface HLAinteger32LE extends DataElement {

  int getValue();

  void setValue(int value);
}
