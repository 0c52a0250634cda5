package hla.rti1516e.encoding;

/** The standard's HL afloat32 BE. */
public interface HLAfloat32BE extends DataElement {

  float getValue();

  void setValue(float value);
}
