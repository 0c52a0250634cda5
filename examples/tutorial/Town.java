import hla.rti1516e.*;
import hla.rti1516e.encoding.*;
import hla.rti1516e.exceptions.*;
import hla.rti1516e.time.*;
import java.net.URL;
import java.nio.file.Path;

@SuppressWarnings("rawtypes") // The standard's callbacks take a raw LogicalTime.
public class Town extends NullFederateAmbassador {
  private RTIambassador rti;
  private EncoderFactory encoders;
  private AttributeHandle population;
  private boolean hasNeighbour;
  private boolean waiting;
  private long neighbours;

  public static void main(String[] args) throws Exception {
    new Town().run(args[0], Long.parseLong(args[1]));
  }

  private void run(String name, long people) throws Exception {
    // 1. Connect, create the federation, and join it.
    RtiFactory factory = RtiFactoryFactory.getRtiFactory();
    rti = factory.getRtiAmbassador();
    encoders = factory.getEncoderFactory();
    rti.connect(this, CallbackModel.HLA_EVOKED);
    URL[] modules = {Path.of("Towns.xml").toUri().toURL()};
    try {
      rti.createFederationExecution("Towns", modules, HLAfloat64TimeFactory.NAME);
    } catch (FederationExecutionAlreadyExists e) {
      // The other town came first.
    }
    rti.joinFederationExecution(name, "Town", "Towns");

    // 2. Keep time with the others.
    HLAfloat64TimeFactory times = (HLAfloat64TimeFactory) rti.getTimeFactory();
    rti.enableTimeConstrained();
    awaitAnswer();
    rti.enableTimeRegulation(times.makeInterval(1));
    awaitAnswer();

    // 3. Declare, register this town, and wait for another.
    ObjectClassHandle towns = rti.getObjectClassHandle("Town");
    population = rti.getAttributeHandle(towns, "Population");
    AttributeHandleSet attributes = rti.getAttributeHandleSetFactory().create();
    attributes.add(population);
    rti.publishObjectClassAttributes(towns, attributes);
    rti.subscribeObjectClassAttributes(towns, attributes);
    ObjectInstanceHandle town = rti.registerObjectInstance(towns);
    while (!hasNeighbour) {
      rti.evokeCallback(1);
    }

    // 4. Each year, send the population and then advance.
    for (int year = 1; year <= 3; year++) {
      people += people / 10;
      AttributeHandleValueMap update = rti.getAttributeHandleValueMapFactory().create(1);
      update.put(population, encoders.createHLAinteger64BE(people).toByteArray());
      rti.updateAttributeValues(town, update, new byte[0], times.makeTime(year));
      rti.timeAdvanceRequest(times.makeTime(year));
      awaitAnswer();
      System.out.println(name + ", year " + year + ": " + people + ", next door " + neighbours);
    }

    // 5. Leave.
    rti.resignFederationExecution(ResignAction.UNCONDITIONALLY_DIVEST_ATTRIBUTES);
    try {
      rti.destroyFederationExecution("Towns");
    } catch (FederatesCurrentlyJoined | FederationExecutionDoesNotExist e) {
      // The other town does it.
    }
    rti.disconnect();
  }

  private void awaitAnswer() throws RTIexception {
    waiting = true;
    while (waiting) {
      rti.evokeCallback(1);
    }
  }

  @Override
  public void timeConstrainedEnabled(LogicalTime time) {
    waiting = false;
  }

  @Override
  public void timeRegulationEnabled(LogicalTime time) {
    waiting = false;
  }

  @Override
  public void timeAdvanceGrant(LogicalTime time) {
    waiting = false;
  }

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle town, ObjectClassHandle type, String name) {
    hasNeighbour = true;
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle town,
      AttributeHandleValueMap update,
      byte[] tag,
      OrderType sentOrder,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType receivedOrder,
      MessageRetractionHandle retraction,
      SupplementalReflectInfo info)
      throws FederateInternalError {
    HLAinteger64BE value = encoders.createHLAinteger64BE();
    try {
      value.decode(update.get(population));
    } catch (DecoderException e) {
      throw new FederateInternalError("Population is not a 64-bit integer", e);
    }
    neighbours = value.getValue();
  }
}
