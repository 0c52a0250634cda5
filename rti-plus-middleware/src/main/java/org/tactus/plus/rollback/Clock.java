package org.tactus.plus.rollback;

/**
 * The federate's time as the manager has granted it.
 *
 * @param strict whether a federate with zero lookahead has promised to send nothing more at it
 */
record Clock(Time time, boolean strict) {
  Clock advance(Advance request, Time granted) {
    // 8.1.4: a strict bound lasts until time really grows.
    return new Clock(granted, !request.kind().available || (strict && granted.isAt(time)));
  }
}
