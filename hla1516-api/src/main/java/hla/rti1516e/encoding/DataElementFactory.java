package hla.rti1516e.encoding;

/** Makes the elements of an array as it grows. */
public interface DataElementFactory<T extends DataElement> {

  T createElement(int index);
}
