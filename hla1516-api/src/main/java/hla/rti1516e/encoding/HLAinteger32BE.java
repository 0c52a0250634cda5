package hla.rti1516e.encoding;

/** A big-endian 32-bit integer. */
public interface HLAinteger32BE extends DataElement {

  int getValue();

  void setValue(int value);
}
