package hla.rti1516.jlc;

/** Makes the elements of an array as it grows. */
public interface DataElementFactory {
  DataElement createElement(int index);
}
