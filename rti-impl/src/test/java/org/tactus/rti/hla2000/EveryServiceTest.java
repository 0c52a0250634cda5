package org.tactus.rti.hla2000;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516.FederateAmbassador;
import hla.rti1516.RTIambassador;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tactus.rti.adapter.Scenarios;

class EveryServiceTest {
  @Test
  void theScenariosCompleteEveryServiceAndHearEveryCallback() throws Exception {
    Set<Method> used =
        Scenarios.usedBy(
            List.of(
                FederationServicesTest::new,
                MessagesTest::new,
                MomTest::new,
                ObjectServicesTest::new,
                SaveServicesTest::new));

    assertThat(
            Stream.of(RTIambassador.class, FederateAmbassador.class)
                .flatMap(api -> Stream.of(api.getMethods())))
        .isNotEmpty()
        .filteredOn(method -> !used.contains(method))
        .isEmpty();
  }
}
