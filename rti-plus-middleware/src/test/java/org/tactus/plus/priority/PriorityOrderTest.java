package org.tactus.plus.priority;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tactus.plus.RtiPlus;
import org.tactus.plus.fixture.Federation;
import org.tactus.plus.fixture.Member;
import org.tactus.plus.fixture.PairScenario;

class PriorityOrderTest extends PairScenario {
  private static final Federation.Wrapping SORTING = (rti, member) -> PriorityOrder.wrap(rti);

  @Test
  void whatHasArrivedComesLowestTimestampFirstAndPassesNoOtherCallback() throws RTIexception {
    start(federation.joinPlain(), federation.join(SORTING, CallbackModel.HLA_EVOKED));
    reader.heard.clear();
    owner.ping(30);
    owner.ping(10);
    owner.ping();
    owner.ping(20);
    owner.rti.deleteObjectInstance(owner.instance("depot"), Member.NO_TAG);
    owner.ping(2);
    owner.ping(1);
    federation.quiesce();
    assertThat(reader.heard)
        .containsExactly(
            "ping", "ping~10", "ping~20", "ping~30", "removed depot", "ping~1", "ping~2");
  }

  @ParameterizedTest
  @EnumSource(CallbackModel.class)
  void aLateMessageOvertakesThoseNotYetDelivered(CallbackModel model) throws RTIexception {
    start(federation.joinPlain(), federation.join(SORTING, model));
    reader.onMessage =
        () -> {
          List<String> pings = reader.heard("ping");
          if (pings.size() == 1) {
            owner.ping(30);
            owner.ping(20);
          } else if (pings.size() == 2) {
            owner.ping(25);
          }
        };
    owner.ping(99);
    reader.await(() -> reader.heard("ping").size() == 4);
    assertThat(reader.heard("ping")).containsExactly("ping~99", "ping~20", "ping~25", "ping~30");
  }

  @Test
  void itCombinesWithSharedStateAndPacing() throws RTIexception {
    Properties settings = new Properties();
    settings.putAll(
        Map.of(
            "tactus.plus.shared",
            "Stock.Level",
            "tactus.plus.priorityOrder",
            "true",
            "tactus.plus.pace",
            "1000"));
    Federation.Wrapping all = (rti, member) -> RtiPlus.wrap(rti, settings);
    start(
        federation.join(all, CallbackModel.HLA_EVOKED).keepTime(5),
        federation.join(all, CallbackModel.HLA_EVOKED).keepTime(5));
    reader.read("depot");
    advanceBoth(1);
    assertThat(reader.heard("@")).containsExactly("depot.Level=first@0", "grant@1");
  }
}
