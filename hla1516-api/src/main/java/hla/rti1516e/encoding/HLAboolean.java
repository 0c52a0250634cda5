package hla.rti1516e.encoding;

/** The standard's HL aboolean. */
public interface HLAboolean extends DataElement {

  boolean getValue();

  void setValue(boolean value);
}
