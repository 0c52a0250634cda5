package org.tactus.rti.logicaltime;

import hla.rti1516e.exceptions.IllegalTimeArithmetic;

/** Sums and differences that stay between the initial and the final value. */
final class Arithmetic {
  private Arithmetic() {}

  static long add(long a, long b) throws IllegalTimeArithmetic {
    long sum = a + b;
    if (sum < 0 || (a < 0 && b < 0)) {
      throw outOfRange(a + " + " + b, Long.MAX_VALUE);
    }
    return sum;
  }

  static long subtract(long a, long b) throws IllegalTimeArithmetic {
    long difference = a - b;
    if (difference < 0 || a < b) {
      throw outOfRange(a + " - " + b, Long.MAX_VALUE);
    }
    return difference;
  }

  static double add(double a, double b) throws IllegalTimeArithmetic {
    double sum = a + b;
    if (sum == a && b != 0) {
      // 12.4.2: a nonzero interval always changes the value.
      sum = b > 0 ? Math.nextUp(a) : Math.nextDown(a);
    }
    if (sum >= 0 && sum <= Double.MAX_VALUE) {
      return sum;
    }
    throw outOfRange(a + (b < 0 ? " - " : " + ") + Math.abs(b), Double.MAX_VALUE);
  }

  static double subtract(double a, double b) throws IllegalTimeArithmetic {
    return add(a, -b);
  }

  private static IllegalTimeArithmetic outOfRange(String expression, Number last) {
    return new IllegalTimeArithmetic(expression + " is outside the range from 0 to " + last);
  }
}
