package org.tactus.rti.operator.web;

/** A request that is answered with an HTTP error and one line of text. */
final class Rejection extends Exception {
  private static final long serialVersionUID = 1;

  final int status;

  Rejection(int status, String message) {
    super(message);
    this.status = status;
  }
}
