package org.tactus.examples.federate;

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
}
