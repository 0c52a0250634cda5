package hla.rti;

/** Makes and decodes the values of one time type. */
public interface LogicalTimeFactory {
  LogicalTime decode(byte[] buffer, int offset) throws CouldNotDecode;

  LogicalTime makeInitial();
}
