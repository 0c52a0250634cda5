import hla.rti1516e.*;
import hla.rti1516e.exceptions.*;
import hla.rti1516e.time.*;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/**
 * A federate that needs zero lookahead, and knows nothing of RTI+. See docs/shared-state.md.
 *
 * <p>Every day the office asks for the town's population on that day. The town knows only the
 * present one, so it must never be ahead of the office.
 */
@SuppressWarnings("rawtypes") // The standard's callbacks take a raw LogicalTime.
public class Census extends NullFederateAmbassador {
  private static final byte[] NO_TAG = {};

  private final Set<String> events = new HashSet<>();
  private RTIambassador rti;
  private HLAinteger64TimeFactory times;
  private AttributeHandleSet population;
  private ObjectInstanceHandle town;
  private long people = 1000;
  private long today;
  private long dayAskedFor = Long.MAX_VALUE;

  /** Takes the role, town or office, the number of days, and the path of Towns.xml. */
  public static void main(String[] args) throws Exception {
    new Census().run(args[0], Long.parseLong(args[1]), Path.of(args[2]).toUri().toURL());
  }

  private void run(String role, long days, URL fom) throws RTIexception {
    rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
    rti.connect(this, CallbackModel.HLA_EVOKED);
    try {
      rti.createFederationExecution("Census", new URL[] {fom}, HLAinteger64TimeFactory.NAME);
    } catch (FederationExecutionAlreadyExists e) {
      // The other came first.
    }
    rti.joinFederationExecution(role, "Census");
    times = (HLAinteger64TimeFactory) rti.getTimeFactory();
    rti.enableAsynchronousDelivery();
    rti.enableTimeConstrained();
    await("granted");
    rti.enableTimeRegulation(times.makeZero());
    await("granted");

    ObjectClassHandle towns = rti.getObjectClassHandle("Town");
    population = rti.getAttributeHandleSetFactory().create();
    population.add(rti.getAttributeHandle(towns, "Population"));
    if (role.equals("town")) {
      grow(towns, days);
    } else {
      count(towns, days);
    }

    rti.resignFederationExecution(ResignAction.UNCONDITIONALLY_DIVEST_ATTRIBUTES);
    try {
      rti.destroyFederationExecution("Census");
    } catch (FederatesCurrentlyJoined | FederationExecutionDoesNotExist e) {
      // The other does it.
    }
    rti.disconnect();
  }

  private void grow(ObjectClassHandle towns, long days) throws RTIexception {
    rti.publishObjectClassAttributes(towns, population);
    town = rti.registerObjectInstance(towns);
    start();
    for (; today < days; today++) {
      if (today % 10 == 0) {
        people++;
        rti.updateAttributeValues(town, update(), NO_TAG, times.makeTime(today));
      }
      rti.timeAdvanceRequestAvailable(times.makeTime(today + 1));
      while (!events.remove("granted")) {
        if (dayAskedFor <= today) {
          dayAskedFor = Long.MAX_VALUE;
          rti.updateAttributeValues(town, update(), NO_TAG);
        }
        rti.evokeCallback(1);
      }
    }
  }

  private void count(ObjectClassHandle towns, long days) throws RTIexception {
    rti.subscribeObjectClassAttributes(towns, population);
    await("discovered");
    rti.registerFederationSynchronizationPoint("start", NO_TAG);
    start();
    long sum = 0;
    for (; today < days; today++) {
      events.remove("reflected");
      rti.requestAttributeValueUpdate(town, population, encode(today));
      await("reflected");
      sum += people;
      rti.timeAdvanceRequestAvailable(times.makeTime(today + 1));
      await("granted");
    }
    System.out.println("Counted " + sum + " person-days.");
  }

  private AttributeHandleValueMap update() throws RTIexception {
    AttributeHandleValueMap update = rti.getAttributeHandleValueMapFactory().create(1);
    update.put(population.iterator().next(), encode(people));
    return update;
  }

  private static byte[] encode(long number) {
    return ByteBuffer.allocate(Long.BYTES).putLong(number).array();
  }

  private void start() throws RTIexception {
    await("announced");
    rti.synchronizationPointAchieved("start");
    await("synchronized");
  }

  private void await(String event) throws RTIexception {
    while (!events.remove(event)) {
      rti.evokeCallback(1);
    }
  }

  @Override
  public void provideAttributeValueUpdate(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, byte[] tag) {
    dayAskedFor = ByteBuffer.wrap(tag).getLong();
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle instance,
      AttributeHandleValueMap update,
      byte[] tag,
      OrderType sentOrder,
      TransportationTypeHandle transport,
      SupplementalReflectInfo info) {
    people = ByteBuffer.wrap(update.get(population.iterator().next())).getLong();
    events.add("reflected");
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle instance,
      AttributeHandleValueMap update,
      byte[] tag,
      OrderType sentOrder,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType receivedOrder,
      MessageRetractionHandle retraction,
      SupplementalReflectInfo info) {
    reflectAttributeValues(instance, update, tag, sentOrder, transport, info);
  }

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle instance, ObjectClassHandle type, String name) {
    town = instance;
    events.add("discovered");
  }

  @Override
  public void announceSynchronizationPoint(String label, byte[] tag) {
    events.add("announced");
  }

  @Override
  public void federationSynchronized(String label, FederateHandleSet failed) {
    events.add("synchronized");
  }

  @Override
  public void timeConstrainedEnabled(LogicalTime time) {
    events.add("granted");
  }

  @Override
  public void timeRegulationEnabled(LogicalTime time) {
    events.add("granted");
  }

  @Override
  public void timeAdvanceGrant(LogicalTime time) {
    events.add("granted");
  }
}
