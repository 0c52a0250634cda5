package hla.rti1516e.encoding;

/** A big-endian 64-bit integer. */
public interface HLAinteger64BE extends DataElement {

  long getValue();

  void setValue(long value);
}
