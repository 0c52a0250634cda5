package org.tactus.conformance.suite.encoding;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static hla.rti1516e.OrderType.RECEIVE;
import static hla.rti1516e.OrderType.TIMESTAMP;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;

import hla.rti1516e.LogicalTimeFactoryFactory;
import hla.rti1516e.OrderType;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.CouldNotCreateLogicalTimeFactory;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import hla.rti1516e.time.HLAinteger64Time;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.net.URL;
import java.util.HexFormat;
import org.junit.jupiter.api.BeforeEach;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.FomModule;
import org.tactus.conformance.fixture.Scenario;

final class TimeTypeChecks extends Scenario {
  private HLAinteger64TimeFactory integers;
  private HLAfloat64TimeFactory floats;

  @BeforeEach
  void theStandardFactories() {
    integers = timeFactory(HLAinteger64TimeFactory.class);
    floats = timeFactory(HLAfloat64TimeFactory.class);
  }

  @Check(rules = "E11", clause = "12.4", models = HLA_EVOKED)
  void eachTypeHasItsLimitsAndItsEpsilon() throws Exception {
    assertEquals(0, integers.makeInitial().getValue());
    assertEquals(Long.MAX_VALUE, integers.makeFinal().getValue());
    assertEquals(1, integers.makeEpsilon().getValue());
    assertEquals(0.0, floats.makeInitial().getValue());
    assertEquals(Double.MAX_VALUE, floats.makeFinal().getValue());
    assertEquals(Double.MIN_VALUE, floats.makeEpsilon().getValue());
  }

  @Check(rules = "E11", clause = "12.4", models = HLA_EVOKED)
  void timesAndIntervalsAreEightBigEndianBytes() throws Exception {
    byte[] buffer = new byte[17];
    integers.makeTime(258).encode(buffer, 1);
    floats.makeInterval(1).encode(buffer, 9);
    assertEquals("0000000000000001023ff0000000000000", HexFormat.of().formatHex(buffer));
    assertEquals(integers.makeInterval(258), integers.decodeInterval(buffer, 1));
    assertEquals(floats.makeTime(1), floats.decodeTime(buffer, 9));
  }

  @Check(rules = "E12", clause = "12.3", models = HLA_EVOKED)
  void anyIntervalButZeroChangesAFloatTime() throws Exception {
    HLAfloat64Time time = floats.makeTime(1000);
    assertEquals(Math.nextUp(1000.0), time.add(floats.makeEpsilon()).getValue());
    assertEquals(Math.nextDown(1000.0), time.subtract(floats.makeEpsilon()).getValue());
    assertEquals(time, time.add(floats.makeZero()));
  }

  @Check(rules = "E13", clause = "API", models = HLA_EVOKED)
  void arithmeticLeavesATimeAsItWas() throws Exception {
    HLAinteger64Time time = integers.makeTime(5);
    assertEquals(8, time.add(integers.makeInterval(3)).getValue());
    assertEquals(5, time.getValue());
  }

  @Check(rules = "E13", clause = "API", basis = UNCLEAR, models = HLA_EVOKED)
  void arithmeticStaysBetweenInitialAndFinal() throws Exception {
    refuses(IllegalTimeArithmetic.class, () -> integers.makeFinal().add(integers.makeEpsilon()));
    refuses(
        IllegalTimeArithmetic.class, () -> integers.makeInitial().subtract(integers.makeEpsilon()));
    refuses(IllegalTimeArithmetic.class, () -> floats.makeFinal().add(floats.makeEpsilon()));
    refuses(IllegalTimeArithmetic.class, () -> floats.makeInitial().subtract(floats.makeEpsilon()));
    assertEquals(3, integers.makeTime(2).distance(integers.makeTime(5)).getValue());
  }

  @Check(rules = "E14", clause = "4.5", models = HLA_EVOKED)
  void theEmptyNameMeansFloatAndAnUnknownNameMeansNone() throws Exception {
    assertInstanceOf(
        HLAfloat64TimeFactory.class, LogicalTimeFactoryFactory.getLogicalTimeFactory(""));
    assertNull(LogicalTimeFactoryFactory.getLogicalTimeFactory("Sundial"));
    URL[] modules = {federation().write(FomModule.traffic().switches())};
    RTIambassador rti = federation().connect("a").rti;
    refuses(
        CouldNotCreateLogicalTimeFactory.class,
        () -> rti.createFederationExecution(federation().name, modules, "Sundial"));
  }

  @Check(rules = "E15", clause = "12.11.2", models = HLA_EVOKED)
  void bothStandardFactoriesAreFoundByName() throws Exception {
    assertInstanceOf(
        HLAinteger64TimeFactory.class,
        LogicalTimeFactoryFactory.getLogicalTimeFactory("HLAinteger64Time"));
    assertInstanceOf(
        HLAfloat64TimeFactory.class,
        LogicalTimeFactoryFactory.getLogicalTimeFactory("HLAfloat64Time"));
  }

  @Check(rules = "E19", clause = "API", models = HLA_EVOKED)
  void anOrderTypeIsOneByte() throws Exception {
    byte[] buffer = new byte[2];
    RECEIVE.encode(buffer, 0);
    TIMESTAMP.encode(buffer, 1);
    assertArrayEquals(new byte[] {1, 2}, buffer);
    assertEquals(TIMESTAMP, OrderType.decode(buffer, 1));
  }

  @Check(clause = "4.5", models = HLA_EVOKED)
  void aFederationHasTheTimeTypeThatItsCreatorNamed() throws Exception {
    URL[] modules = {federation().write(FomModule.traffic().switches())};
    RTIambassador rti = federation().connect("a").rti;
    rti.createFederationExecution(federation().name, modules, "HLAinteger64Time");
    rti.joinFederationExecution("a", federation().name);
    assertInstanceOf(HLAinteger64TimeFactory.class, rti.getTimeFactory());
  }
}
