import hla.rti1516e.*;
import hla.rti1516e.exceptions.*;
import hla.rti1516e.time.*;
import java.net.URL;
import java.nio.ByteBuffer;
import java.util.*;
import java.util.function.BooleanSupplier;

/** A federate of the standard API alone. The owner writes a level; the reader asks for it. */
public class Legacy extends NullFederateAmbassador {
  final List<Long> levels = new ArrayList<>();
  final Set<String> events = new HashSet<>();
  RTIambassador rti;
  HLAinteger64TimeFactory times;
  ObjectInstanceHandle stock;

  public static void main(String[] args) throws Exception {
    new Legacy().run(args[0], new URL(args[1]));
  }

  void run(String role, URL fom) throws Exception {
    rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
    rti.connect(this, CallbackModel.HLA_EVOKED);
    try {
      rti.createFederationExecution("legacy", new URL[] {fom}, "HLAinteger64Time");
    } catch (FederationExecutionAlreadyExists expected) {
      // The other came first.
    }
    rti.joinFederationExecution(role, "legacy");
    times = (HLAinteger64TimeFactory) rti.getTimeFactory();
    ObjectClassHandle type = rti.getObjectClassHandle("Stock");
    AttributeHandleSet level = rti.getAttributeHandleSetFactory().create();
    level.add(rti.getAttributeHandle(type, "Level"));
    rti.enableTimeConstrained();
    await("granted");
    rti.enableTimeRegulation(times.makeInterval(100));
    await("granted");
    if (role.equals("reader")) {
      rti.subscribeObjectClassAttributes(type, level);
      await(() -> stock != null);
      rti.registerFederationSynchronizationPoint("start", new byte[0]);
    } else {
      rti.publishObjectClassAttributes(type, level);
      stock = rti.registerObjectInstance(type);
    }
    meet("start");
    for (long time = 0; time < 1000; time++) {
      if (role.equals("reader")) {
        int before = levels.size();
        rti.requestAttributeValueUpdate(stock, level, new byte[0]);
        await(() -> levels.size() > before);
      } else if (role.equals("doomed") && time == 500) {
        // Dies without resigning, once the reader has come this far.
        while (rti.queryGALT().time.compareTo(times.makeTime(600)) < 0) {
          rti.evokeCallback(0.01);
        }
        Runtime.getRuntime().halt(0);
      } else if (time % 10 == 0) {
        AttributeHandleValueMap values = rti.getAttributeHandleValueMapFactory().create(1);
        values.put(level.iterator().next(), ByteBuffer.allocate(8).putLong(time).array());
        rti.updateAttributeValues(stock, values, new byte[0], times.makeTime(time));
      }
      rti.timeAdvanceRequest(times.makeTime(time + 1));
      await("granted");
    }
    if (role.equals("reader")) {
      rti.registerFederationSynchronizationPoint("end", new byte[0]);
    }
    meet("end");
    rti.resignFederationExecution(ResignAction.DELETE_OBJECTS);
    rti.disconnect();
    System.out.println("result: " + levels);
  }

  void meet(String label) throws RTIexception {
    await("announced " + label);
    rti.synchronizationPointAchieved(label);
    await("synchronized " + label);
  }

  void await(String event) throws RTIexception {
    await(() -> events.remove(event));
  }

  void await(BooleanSupplier condition) throws RTIexception {
    while (!condition.getAsBoolean()) {
      rti.evokeCallback(1);
    }
  }

  @Override
  public void discoverObjectInstance(ObjectInstanceHandle it, ObjectClassHandle type, String name) {
    stock = it;
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle instance,
      AttributeHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType received,
      MessageRetractionHandle handle,
      SupplementalReflectInfo info) {
    levels.add(ByteBuffer.wrap(values.values().iterator().next()).getLong());
  }

  @Override
  public void announceSynchronizationPoint(String label, byte[] tag) {
    events.add("announced " + label);
  }

  @Override
  public void federationSynchronized(String label, FederateHandleSet failed) {
    events.add("synchronized " + label);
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
