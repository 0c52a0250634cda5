package hla.rti1516e.encoding;

/** A counted string of big-endian UTF-16 units. */
public interface HLAunicodeString extends DataElement {

  String getValue();

  void setValue(String value);
}
