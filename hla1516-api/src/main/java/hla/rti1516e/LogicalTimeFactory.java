package hla.rti1516e;

import hla.rti1516e.exceptions.CouldNotDecode;
import java.io.Serializable;

/** The standard's logical time factory. */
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
