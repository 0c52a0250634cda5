package org.tactus.rti.adapter.time;

import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;

/**
 * A time type that a federate supplies, whichever older API it is written in. No operation changes
 * its arguments.
 *
 * @param <T> the API's logical time
 * @param <I> its interval
 */
interface TimeType<T, I> {
  /** Returns a name from which another process can rebuild the type: API and factory classes. */
  String name();

  T initial();

  T last();

  I zero();

  I epsilon();

  T add(T time, I interval) throws IllegalTimeArithmetic;

  T subtract(T time, I interval) throws IllegalTimeArithmetic;

  /** Returns the interval from {@code earlier} to {@code later}. */
  I distance(T later, T earlier);

  int compareTimes(T a, T b);

  int compareIntervals(I a, I b);

  byte[] encodeTime(T time);

  byte[] encodeInterval(I interval);

  T decodeTime(byte[] buffer, int offset) throws CouldNotDecode;

  I decodeInterval(byte[] buffer, int offset) throws CouldNotDecode;
}
