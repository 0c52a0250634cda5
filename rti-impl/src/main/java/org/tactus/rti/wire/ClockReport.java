package org.tactus.rti.wire;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.clock.AdvanceKind;
import org.tactus.rti.clock.Bound;

/**
 * Where a federate stands in time, and what it waits for.
 *
 * @param seen how many TSO messages and retractions it has taken from its link
 * @param request the time asked for, or null if it waits for nothing
 * @param earliest the first time at which it has something to do, if it waits
 * @param floor the bound that holds whatever it is granted, or null if it does not regulate
 * @param lookahead what a grant adds to the bound, if it regulates
 */
public record ClockReport(
    AdvanceKind kind,
    long seen,
    LogicalTime<?, ?> now,
    @Nullable LogicalTime<?, ?> request,
    @Nullable LogicalTime<?, ?> earliest,
    @Nullable Bound floor,
    @Nullable LogicalTimeInterval<?> lookahead) {}
