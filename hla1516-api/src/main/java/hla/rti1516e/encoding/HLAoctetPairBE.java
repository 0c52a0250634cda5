package hla.rti1516e.encoding;

/** A big-endian pair of octets. */
public interface HLAoctetPairBE extends DataElement {

  short getValue();

  void setValue(short value);
}
