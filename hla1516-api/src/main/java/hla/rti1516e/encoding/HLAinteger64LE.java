package hla.rti1516e.encoding;

/** A little-endian 64-bit integer. */
public interface HLAinteger64LE extends DataElement {

  long getValue();

  void setValue(long value);
}
