package org.tactus.plus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidLookahead;
import hla.rti1516e.exceptions.RTIexception;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.plus.fixture.Beats;
import org.tactus.plus.fixture.Federation;
import org.tactus.plus.fixture.Member;

class LeastLookaheadTest {
  private static Member join(Federation federation, String lookahead) throws RTIexception {
    Properties settings = new Properties();
    settings.setProperty("tactus.plus.shared", "Stock.Level");
    settings.setProperty("tactus.plus.lookahead", lookahead);
    return federation.join((rti, member) -> RtiPlus.wrap(rti, settings), CallbackModel.HLA_EVOKED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"HLAinteger64Time", "HLAfloat64Time"})
  void aFederateThatAsksForZeroLetsTheOthersRunAhead(String timeType) throws RTIexception {
    try (Federation federation = new Federation(timeType)) {
      Member legacy = join(federation, "10").keepTime(0);
      federation.joinPlain().keepTime(1).advance(9);
      assertThatThrownBy(() -> legacy.ping(9)).isInstanceOf(InvalidLogicalTime.class);

      legacy.rti.modifyLookahead(legacy.interval(0));
      legacy.advance(5);
      assertThat(legacy.rti.queryLookahead()).isEqualTo(legacy.interval(10));
      legacy.rti.modifyLookahead(legacy.interval(11));
      assertThat(legacy.rti.queryLookahead()).isEqualTo(legacy.interval(11));
    }
  }

  @ParameterizedTest
  @CsvSource({"HLAinteger64Time, 0.5", Beats.NAME + ", 10"})
  void aLookaheadThatTheTimeTypeCannotHaveIsRefused(String timeType, String lookahead)
      throws RTIexception {
    try (Federation federation = new Federation(timeType)) {
      Member legacy = join(federation, lookahead);

      assertThatThrownBy(() -> legacy.keepTime(0))
          .isInstanceOf(InvalidLookahead.class)
          .hasMessageContainingAll("tactus.plus.lookahead is " + lookahead, timeType);
    }
  }
}
