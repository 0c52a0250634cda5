package hla.rti1516e.encoding;

/** The standard's HL aoctet. */
public interface HLAoctet extends DataElement {

  byte getValue();

  void setValue(byte value);
}
