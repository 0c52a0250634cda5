package hla.rti1516e;

import hla.rti1516e.exceptions.CouldNotDecode;
import java.io.Serializable;

/** Makes and decodes the values of one time type. */
public interface LogicalTimeFactory<T extends LogicalTime<T, U>, U extends LogicalTimeInterval<U>>
    extends Serializable {

  U decodeInterval(byte[] buffer, int offset) throws CouldNotDecode;

  T decodeTime(byte[] buffer, int offset) throws CouldNotDecode;

  String getName();

  U makeEpsilon();

  T makeFinal();

  T makeInitial();

  U makeZero();
}
