package org.tactus.conformance.runner;

/** No check can run, because a worker cannot load the RTI or connect to it. */
final class RtiUnreachable extends Exception {
  private static final long serialVersionUID = 1L;

  RtiUnreachable(String reason) {
    super(reason);
  }
}
