package hla.rti1516e.encoding;

/** The standard's HLAASCI ichar. */
public interface HLAASCIIchar extends DataElement {

  byte getValue();

  void setValue(byte value);
}
