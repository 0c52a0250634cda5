package hla.rti1516e.encoding;

/** A little-endian pair of octets. */
public interface HLAoctetPairLE extends DataElement {

  short getValue();

  void setValue(short value);
}
