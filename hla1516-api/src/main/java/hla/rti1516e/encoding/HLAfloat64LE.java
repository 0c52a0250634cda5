package hla.rti1516e.encoding;

/** The standard's HL afloat64 LE. */
public interface HLAfloat64LE extends DataElement {

  double getValue();

  void setValue(double value);
}
