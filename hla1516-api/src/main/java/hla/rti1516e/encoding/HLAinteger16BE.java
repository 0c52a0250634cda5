package hla.rti1516e.encoding;

/** A big-endian 16-bit integer. */
public interface HLAinteger16BE extends DataElement {

  short getValue();

  void setValue(short value);
}
