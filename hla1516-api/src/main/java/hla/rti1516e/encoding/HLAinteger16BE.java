package hla.rti1516e.encoding;

/** The standard's HL ainteger16 BE. */
public interface HLAinteger16BE extends DataElement {

  short getValue();

  void setValue(short value);
}
