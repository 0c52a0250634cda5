package hla.rti1516e.encoding;

/** The standard's HL ainteger32 LE. */
public interface HLAinteger32LE extends DataElement {

  int getValue();

  void setValue(int value);
}
