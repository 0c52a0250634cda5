package hla.rti1516e.encoding;

/** One byte of uninterpreted data. */
public interface HLAbyte extends DataElement {

  byte getValue();

  void setValue(byte value);
}
