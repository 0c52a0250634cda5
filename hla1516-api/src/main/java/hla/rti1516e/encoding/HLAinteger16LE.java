package hla.rti1516e.encoding;

/** The standard's HL ainteger16 LE. */
public interface HLAinteger16LE extends DataElement {

  short getValue();

  void setValue(short value);
}
