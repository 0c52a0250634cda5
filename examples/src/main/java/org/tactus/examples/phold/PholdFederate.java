package org.tactus.examples.phold;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.FederateInternalError;
import hla.rti1516e.exceptions.RTIexception;
import java.net.URL;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tactus.examples.federate.Seat;
import org.tactus.examples.federate.TimedFederate;
import org.tactus.examples.federate.Values;
import org.tactus.plus.rollback.Checkpointable;

/**
 * One partition as an event-driven federate. On a plain ambassador it is conservative. Its two
 * state methods are all that it needs to be optimistic on a wrapped one.
 */
@SuppressWarnings("rawtypes") // The standard's callbacks take a raw LogicalTime.
public class PholdFederate extends TimedFederate implements Checkpointable {
  private static final URL FOM =
      Objects.requireNonNull(PholdFederate.class.getResource("Phold.xml"));

  /** The run's parameters. */
  protected final Parameters parameters;

  /** The model, which holds all of the federate's state. */
  protected Partition partition;

  private final Values values = new Values();

  @SuppressWarnings("NullAway.Init") // Handles exist only after joining.
  private Hop hop;

  private record Hop(InteractionClassHandle type, ParameterHandle job, ParameterHandle process) {}

  /** The partition whose index is the seat's. */
  public PholdFederate(RTIambassador rti, Seat seat, Parameters parameters) throws RTIexception {
    super(rti, seat);
    this.parameters = parameters;
    this.partition = new Partition(parameters, seat.index());
  }

  @Override
  public Object getState() {
    return new Partition(partition);
  }

  @Override
  public void setState(Object state) {
    partition = (Partition) state;
  }

  /** Joins, runs to the end time, and leaves. Returns the nanoseconds that the running took. */
  public final long run() throws RTIexception {
    join("partition-" + seat().index(), FOM);
    InteractionClassHandle type = rti.getInteractionClassHandle("Hop");
    hop =
        new Hop(type, rti.getParameterHandle(type, "Job"), rti.getParameterHandle(type, "Process"));
    rti.publishInteractionClass(type);
    rti.subscribeInteractionClass(type);
    enableTime(lookahead());
    meet("start");
    long startNs = System.nanoTime();
    while (now() < parameters.endTime()) {
      requestAdvance();
      awaitGrant();
      for (Job job = nextJob(); job != null; job = nextJob()) {
        Job next = handle(job);
        if (!accept(next)) {
          send(next);
        }
      }
    }
    long elapsedNs = System.nanoTime() - startNs;
    meet("end");
    leave();
    return elapsedNs;
  }

  /** What has happened so far. */
  public final Outcome outcome() {
    return partition.outcome();
  }

  /** The lookahead to promise. */
  protected long lookahead() {
    return parameters.lookahead();
  }

  /** Asks for the time of the next job, or of an earlier message. */
  protected void requestAdvance() throws RTIexception {
    rti.nextMessageRequest(time(partition.nextTime()));
  }

  /** The job to handle now, or null if it is time for the next request. */
  protected @Nullable Job nextJob() {
    return partition.due(now());
  }

  /** Handles the job that is due, and returns its next hop. */
  protected Job handle(Job job) {
    return partition.handleNext();
  }

  /** Takes a job if its process is here, and says whether it is. */
  protected boolean accept(Job job) {
    return partition.accept(job);
  }

  private void send(Job job) throws RTIexception {
    ParameterHandleValueMap message = rti.getParameterHandleValueMapFactory().create(2);
    message.put(hop.job(), values.of(job.number()));
    message.put(hop.process(), values.of(job.process()));
    rti.sendInteraction(hop.type(), message, NO_TAG, time(job.time()));
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap message,
      byte[] tag,
      OrderType sentOrder,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType receivedOrder,
      MessageRetractionHandle retraction,
      SupplementalReceiveInfo info)
      throws FederateInternalError {
    int number = (int) values.toLong(message.get(hop.job()));
    accept(new Job(valueOf(time), number, (int) values.toLong(message.get(hop.process()))));
  }
}
