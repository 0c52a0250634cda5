package hla.rti1516e.encoding;

/** The standard's HL ainteger64 BE. */
public interface HLAinteger64BE extends DataElement {

  long getValue();

  void setValue(long value);
}
