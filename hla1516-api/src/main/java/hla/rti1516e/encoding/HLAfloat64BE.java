package hla.rti1516e.encoding;

/** The standard's HL afloat64 BE. */
public interface HLAfloat64BE extends DataElement {

  double getValue();

  void setValue(double value);
}
