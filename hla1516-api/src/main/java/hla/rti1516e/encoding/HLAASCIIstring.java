package hla.rti1516e.encoding;

/** The standard's HLAASCI istring. */
public interface HLAASCIIstring extends DataElement {

  String getValue();

  void setValue(String value);
}
