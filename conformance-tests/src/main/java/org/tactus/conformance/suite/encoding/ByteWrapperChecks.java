package org.tactus.conformance.suite.encoding;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import hla.rti1516e.encoding.ByteWrapper;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Scenario;

final class ByteWrapperChecks extends Scenario {
  private final byte[] bytes = {1, 2, 3, (byte) 0xff, 5, 6, 7, 8, 9, 10};

  @Check(rules = "E8", clause = "API", models = HLA_EVOKED)
  void alignmentCountsFromTheStartAndWritesNothing() throws Exception {
    var wrapper = new ByteWrapper(bytes, 3);
    wrapper.advance(1);
    wrapper.align(4);
    assertEquals(7, wrapper.getPos());
    assertEquals(5, bytes[4]);
  }

  @Check(rules = "E9", clause = "API", models = HLA_EVOKED)
  void aWrapperSharesItsArrayAndStopsAtItsLimit() throws Exception {
    var wrapper = new ByteWrapper(bytes, 3, 5);
    assertSame(bytes, wrapper.array());
    assertEquals(255, wrapper.get());
    assertEquals(0x05060708, wrapper.getInt());
    refuses(ArrayIndexOutOfBoundsException.class, wrapper::get);
    refuses(ArrayIndexOutOfBoundsException.class, () -> wrapper.put(0));
  }

  @Check(rules = "E10", clause = "API", models = HLA_EVOKED)
  void onlyASliceWithALengthHeedsTheLimit() throws Exception {
    var wrapper = new ByteWrapper(bytes, 2, 3);
    assertEquals(8, wrapper.slice().remaining());
    assertEquals(3, wrapper.slice(3).remaining());
    refuses(ArrayIndexOutOfBoundsException.class, () -> wrapper.slice(4));
    assertEquals(2, wrapper.getPos());
  }
}
