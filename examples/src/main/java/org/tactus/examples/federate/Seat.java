package org.tactus.examples.federate;

import java.util.List;

/**
 * A federate's place in a federation.
 *
 * @param settings the local settings designator; empty for the RTI's defaults
 * @param federation the federation execution's name
 * @param index which of the federates this is, from 0
 * @param of how many federates take part
 */
public record Seat(String settings, String federation, int index, int of) {
  /** A seat with the RTI's default settings. */
  public Seat(String federation, int index, int of) {
    this("", federation, index, of);
  }

  /** The seat of one role, in a federation that has a federate for each constant of an enum. */
  public static <R extends Enum<R>> Seat forRole(String federation, R role) {
    List<R> roles = List.of(role.getDeclaringClass().getEnumConstants());
    return new Seat(federation, roles.indexOf(role), roles.size());
  }
}
