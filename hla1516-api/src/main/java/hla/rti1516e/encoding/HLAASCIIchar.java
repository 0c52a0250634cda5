package hla.rti1516e.encoding;

/** One ASCII character. */
public interface HLAASCIIchar extends DataElement {

  byte getValue();

  void setValue(byte value);
}
