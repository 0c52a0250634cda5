package hla.rti1516e.encoding;

/** A counted string of one-byte characters. */
public interface HLAASCIIstring extends DataElement {

  String getValue();

  void setValue(String value);
}
