package hla.rti1516e.encoding;

/** True or false, as a big-endian 32-bit 1 or 0. */
public interface HLAboolean extends DataElement {

  boolean getValue();

  void setValue(boolean value);
}
