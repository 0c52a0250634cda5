package hla.rti1516e.encoding;

/** The standard's HL ainteger32 BE. */
public interface HLAinteger32BE extends DataElement {

  int getValue();

  void setValue(int value);
}
