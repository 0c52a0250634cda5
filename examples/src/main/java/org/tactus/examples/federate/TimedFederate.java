package org.tactus.examples.federate;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAinteger64Time;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** A federate that is both regulating and constrained, in a federation with integer time. */
@SuppressWarnings("rawtypes") // The standard's callbacks take a raw LogicalTime.
public abstract class TimedFederate extends ExampleFederate {
  private final Semaphore grants = new Semaphore(0);
  private volatile long now;
  private @Nullable HLAinteger64TimeFactory times;

  /** A federate that will use this ambassador, which is not yet connected. */
  protected TimedFederate(RTIambassador rti, Seat seat) {
    super(rti, seat);
  }

  /** A federate with a choice of callback model. */
  protected TimedFederate(RTIambassador rti, Seat seat, CallbackModel callbacks) {
    super(rti, seat, callbacks);
  }

  /** The time last granted. */
  protected final long now() {
    return now;
  }

  /** For a federate that is restored, as a restore sets its time with no grant. */
  protected final void restoreTime(long time) {
    now = time;
  }

  /** The RTI's form of a time. */
  protected final HLAinteger64Time time(long value) throws RTIexception {
    return times().makeTime(value);
  }

  /** The value of a time in a callback. */
  protected static long valueOf(LogicalTime time) {
    return ((HLAinteger64Time) time).getValue();
  }

  /** Becomes constrained and regulating. */
  protected final void enableTime(long lookahead) throws RTIexception {
    rti.enableTimeConstrained();
    awaitGrant();
    rti.enableTimeRegulation(times().makeInterval(lookahead));
    awaitGrant();
  }

  /** Advances to exactly this time, receiving every message up to it. */
  protected final void stepTo(long time) throws RTIexception {
    rti.timeAdvanceRequest(time(time));
    awaitGrant();
  }

  /** Takes callbacks until the request just made is granted. */
  protected final void awaitGrant() throws RTIexception {
    await(grants::tryAcquire);
  }

  private HLAinteger64TimeFactory times() throws RTIexception {
    if (times == null) {
      times = (HLAinteger64TimeFactory) rti.getTimeFactory();
    }
    return times;
  }

  @Override
  public void timeConstrainedEnabled(LogicalTime time) {
    timeAdvanceGrant(time);
  }

  @Override
  public void timeRegulationEnabled(LogicalTime time) {
    timeAdvanceGrant(time);
  }

  @Override
  public void timeAdvanceGrant(LogicalTime time) {
    now = valueOf(time);
    grants.release();
    wake();
  }
}
