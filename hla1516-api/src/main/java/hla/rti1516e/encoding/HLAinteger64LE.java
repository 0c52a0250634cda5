package hla.rti1516e.encoding;

/** The standard's HL ainteger64 LE. */
public interface HLAinteger64LE extends DataElement {

  long getValue();

  void setValue(long value);
}
