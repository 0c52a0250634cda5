package hla.rti1516e.encoding;

/** A little-endian 16-bit integer. */
public interface HLAinteger16LE extends DataElement {

  short getValue();

  void setValue(short value);
}
