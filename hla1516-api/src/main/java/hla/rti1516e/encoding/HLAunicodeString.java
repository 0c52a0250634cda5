package hla.rti1516e.encoding;

/** The standard's HL aunicode string. */
public interface HLAunicodeString extends DataElement {

  String getValue();

  void setValue(String value);
}
