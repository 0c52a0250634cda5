package hla.rti1516e.encoding;

/** The standard's HL aunicode char. */
public interface HLAunicodeChar extends DataElement {

  short getValue();

  void setValue(short value);
}
