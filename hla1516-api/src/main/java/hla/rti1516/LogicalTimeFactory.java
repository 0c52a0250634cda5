package hla.rti1516;

import java.io.Serializable;

/** Makes and decodes the values of one time type. */
public interface LogicalTimeFactory extends Serializable {
  LogicalTime decode(byte[] buffer, int offset) throws CouldNotDecode;

  LogicalTime makeFinal();

  LogicalTime makeInitial();
}
