package hla.rti1516e.encoding;

/** The standard's HL afloat32 LE. */
public interface HLAfloat32LE extends DataElement {

  float getValue();

  void setValue(float value);
}
