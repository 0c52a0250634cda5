package hla.rti1516e.encoding;

/** The standard's data element factory. */
public interface DataElementFactory<T extends DataElement> {

  T createElement(int index);
}
