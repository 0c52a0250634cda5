package org.tactus.conformance.suite.encoding;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tactus.conformance.fixture.Attribute.DOORS;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;
import static org.tactus.conformance.fixture.Dimension.Y;
import static org.tactus.conformance.fixture.Interaction.ALARM;
import static org.tactus.conformance.fixture.ObjectClass.CAR;
import static org.tactus.conformance.fixture.Parameter.LEVEL;
import static org.tactus.conformance.fixture.Transport.BEST_EFFORT;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.CouldNotDecode;
import java.nio.ByteBuffer;
import java.util.function.BiConsumer;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.Scenario;

final class HandleChecks extends Scenario {
  private static final int OFFSET = 3;

  private static byte[] encoded(int length, BiConsumer<byte[], Integer> encoder) {
    byte[] buffer = new byte[OFFSET + length];
    encoder.accept(buffer, OFFSET);
    return buffer;
  }

  @Check(rules = "E17", clause = "12.2", models = HLA_EVOKED)
  void everyHandleDecodesToItsEqualInAnotherFederate() throws Exception {
    Federate a = join("a");
    RTIambassador b = join("b").rti;
    FederateHandle federate = a.handle();
    assertEquals(
        federate,
        b.getFederateHandleFactory()
            .decode(encoded(federate.encodedLength(), federate::encode), OFFSET));
    ObjectClassHandle type = a.handle(CAR);
    assertEquals(
        type,
        b.getObjectClassHandleFactory()
            .decode(encoded(type.encodedLength(), type::encode), OFFSET));
    AttributeHandle attribute = a.handle(DOORS);
    assertEquals(
        attribute,
        b.getAttributeHandleFactory()
            .decode(encoded(attribute.encodedLength(), attribute::encode), OFFSET));
    ObjectInstanceHandle car = a.register(CAR, DOORS);
    assertEquals(
        car,
        b.getObjectInstanceHandleFactory()
            .decode(encoded(car.encodedLength(), car::encode), OFFSET));
    InteractionClassHandle alarm = a.handle(ALARM);
    assertEquals(
        alarm,
        b.getInteractionClassHandleFactory()
            .decode(encoded(alarm.encodedLength(), alarm::encode), OFFSET));
    ParameterHandle level = a.handle(LEVEL);
    assertEquals(
        level,
        b.getParameterHandleFactory()
            .decode(encoded(level.encodedLength(), level::encode), OFFSET));
    DimensionHandle y = a.handle(Y);
    assertEquals(
        y, b.getDimensionHandleFactory().decode(encoded(y.encodedLength(), y::encode), OFFSET));
    TransportationTypeHandle lossy = a.handle(BEST_EFFORT);
    assertEquals(
        lossy,
        b.getTransportationTypeHandleFactory()
            .decode(encoded(lossy.encodedLength(), lossy::encode), OFFSET));
  }

  @Check(rules = "E17", clause = "12.2", basis = UNCLEAR, models = HLA_EVOKED)
  void theBytesOfOneTypeOfHandleAreNoHandleOfAnother() throws Exception {
    Federate a = join("a");
    ObjectClassHandle type = a.handle(CAR);
    refuses(
        CouldNotDecode.class,
        () ->
            a.rti
                .getAttributeHandleFactory()
                .decode(encoded(type.encodedLength(), type::encode), OFFSET));
  }

  @Check(rules = "E18", clause = "11.6", basis = UNCLEAR, models = HLA_EVOKED)
  void anEncodedHandleBeginsWithItsCount() throws Exception {
    FederateHandle handle = join("a").handle();
    assertEquals(
        handle.encodedLength() - Integer.BYTES,
        ByteBuffer.wrap(encoded(handle.encodedLength(), handle::encode)).getInt(OFFSET));
  }
}
