package org.tactus.plus.rollback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RollbackOptionsTest {
  @Test
  void settingsAreReadInAnyCaseAndWithSpaces() {
    RollbackOptions options =
        read(
            "saving",
            " Infrequent ",
            "memoryBudget",
            "2M",
            "riskFree",
            "TRUE",
            "endTime",
            "1e3",
            "window",
            "");

    assertThat(options.saving).isEqualTo(RollbackOptions.Saving.INFREQUENT);
    assertThat(options.memoryBudget).isEqualTo(2 << 20);
    assertThat(options.riskFree).isTrue();
    assertThat((BigDecimal) options.endTime).isEqualByComparingTo("1000");
    assertThat(options.window).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "saving,often,incremental",
    "endTime,soon,number",
    "window,-1,negative",
    "check,yes,true or false",
    "memoryBudget,0,at least",
    "memoryBudget,99999999999g,number",
    "gvtInterval,0,at least",
    "gvtPeriod,-1,negative",
    "gvtPeriod,2ms,number",
    "checkpointInterval,1.5,number"
  })
  void aWrongValueIsNamedWithItsKeyAndTheCure(String key, String value, String cure) {
    assertThatThrownBy(() -> read(key, value))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("tactus.plus." + key, value, cure);
  }

  @Test
  void whatCannotBeCombinedIsRefused() throws Exception {
    RollbackAmbassador wrapped = Rollback.wrap(Scene.plain(), Scene.OPTIONS);

    assertThatThrownBy(() -> read("shared", "Stock.Level"))
        .hasMessageContaining("both rollback and shared state");
    assertThatThrownBy(() -> read("lazyReevaluation", "true", "saving", "reverse"))
        .hasMessageContaining("saving=copy");
    assertThatThrownBy(() -> Rollback.wrap(wrapped, Scene.OPTIONS)).hasMessageContaining("already");
  }

  private static RollbackOptions read(String... pairs) {
    Properties properties = new Properties();
    for (int i = 0; i < pairs.length; i += 2) {
      properties.setProperty("tactus.plus." + pairs[i], pairs[i + 1]);
    }
    return RollbackOptions.from(properties);
  }
}
