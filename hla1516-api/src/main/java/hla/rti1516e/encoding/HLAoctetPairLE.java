package hla.rti1516e.encoding;

/** The standard's HL aoctet pair LE. */
public interface HLAoctetPairLE extends DataElement {

  short getValue();

  void setValue(short value);
}
