package hla.rti1516e.encoding;

/** The standard's HL aoctet pair BE. */
public interface HLAoctetPairBE extends DataElement {

  short getValue();

  void setValue(short value);
}
