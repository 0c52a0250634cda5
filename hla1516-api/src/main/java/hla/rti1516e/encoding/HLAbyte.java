package hla.rti1516e.encoding;

/** The standard's HL abyte. */
public interface HLAbyte extends DataElement {

  byte getValue();

  void setValue(byte value);
}
