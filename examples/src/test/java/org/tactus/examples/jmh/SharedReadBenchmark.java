package org.tactus.examples.jmh;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAinteger64Time;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.tactus.plus.RtiPlus;
import org.tactus.plus.RtiPlusAmbassador;
import org.tactus.plus.sharedstate.ReadMode;
import org.tactus.plus.sharedstate.SharedStateOptions;

/** One read of shared state, from the call to its reflection, among few or many variables. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
@SuppressWarnings("rawtypes")
public class SharedReadBenchmark extends NullFederateAmbassador {
  private static final String FEDERATION = "stocks";
  private static final int WRITES = 10;

  @Param({"pullRO", "pushRO"})
  public String mode;

  @Param({"1", "1000"})
  public int variables;

  private final List<ObjectInstanceHandle> instances = new ArrayList<>();
  private RtiPlusAmbassador owner;
  private RtiPlusAmbassador reader;
  private AttributeHandleSet level;
  private HLAinteger64TimeFactory times;
  private AttributeHandleValueMap values;
  private HLAinteger64Time readTime;
  private long now = WRITES;
  private int next;
  private long answers;

  @Setup
  public void writeEveryVariable() throws RTIexception {
    owner = connect(new NullFederateAmbassador());
    reader = connect(this);
    URL fom =
        SharedReadBenchmark.class.getResource("/org/tactus/examples/supplychain/SupplyChain.xml");
    owner.createFederationExecution(FEDERATION, new URL[] {fom}, HLAinteger64TimeFactory.NAME);
    owner.joinFederationExecution("owner", FEDERATION);
    reader.joinFederationExecution("reader", FEDERATION);
    times = (HLAinteger64TimeFactory) owner.getTimeFactory();
    ObjectClassHandle stock = owner.getObjectClassHandle("Stock");
    level = owner.getAttributeHandleSetFactory().create();
    level.add(owner.getAttributeHandle(stock, "Level"));
    owner.publishObjectClassAttributes(stock, level);
    reader.subscribeObjectClassAttributes(stock, level);
    reader.enableTimeConstrained();
    values = owner.getAttributeHandleValueMapFactory().create(1);
    values.put(level.iterator().next(), new byte[Long.BYTES]);
    for (int i = 0; i < variables; i++) {
      instances.add(owner.registerObjectInstance(stock));
      for (int time = 0; time < WRITES; time++) {
        owner.updateAttributeValues(instances.get(i), values, new byte[0], times.makeTime(time));
      }
    }
    owner.timeAdvanceRequest(times.makeTime(WRITES));
    readTime = times.makeTime(WRITES / 2);
    for (RTIambassador rti : List.of(reader, owner, reader)) {
      rti.evokeMultipleCallbacks(0.1, 60);
    }
  }

  private RtiPlusAmbassador connect(FederateAmbassador federate) throws RTIexception {
    SharedStateOptions options =
        SharedStateOptions.of(ReadMode.named(mode), "Stock.Level").withForwardWrites(false);
    RtiPlusAmbassador rti =
        RtiPlus.wrap(RtiFactoryFactory.getRtiFactory().getRtiAmbassador(), options);
    rti.connect(federate, CallbackModel.HLA_EVOKED, "transport=memory");
    return rti;
  }

  /** Reads the variables in turn. The owner and the executive run in the same thread. */
  @Benchmark
  public long read() throws RTIexception {
    long before = answers;
    next = (next + 1) % variables;
    reader.requestObjectAttributeValueUpdate(instances.get(next), level, readTime);
    reader.evokeCallback(0);
    while (answers == before) {
      owner.evokeCallback(0);
      reader.evokeCallback(0);
    }
    return answers;
  }

  /** A whole time step, so that pushing and pruning count: a write, two advances and a read. */
  @Benchmark
  public long step() throws RTIexception {
    readTime = times.makeTime(now++);
    owner.updateAttributeValues(
        instances.get((next + 1) % variables), values, new byte[0], readTime);
    advance(owner);
    read();
    advance(reader);
    return answers;
  }

  private void advance(RTIambassador rti) throws RTIexception {
    HLAinteger64Time target = times.makeTime(now);
    rti.timeAdvanceRequest(target);
    while (!target.equals(rti.queryLogicalTime())) {
      rti.evokeCallback(0);
    }
  }

  @TearDown
  public void leave() throws RTIexception {
    reader.resignFederationExecution(ResignAction.NO_ACTION);
    owner.resignFederationExecution(ResignAction.DELETE_OBJECTS);
    owner.destroyFederationExecution(FEDERATION);
    owner.disconnect();
    reader.disconnect();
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
    answers++;
  }
}
