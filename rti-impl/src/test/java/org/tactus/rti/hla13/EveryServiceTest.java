package org.tactus.rti.hla13;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti.FederateAmbassador;
import hla.rti.jlc.RTIambassadorEx;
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
                MomTest::new,
                ObjectServicesTest::new,
                OwnershipServicesTest::new,
                RegionServicesTest::new,
                SaveServicesTest::new,
                SuppliedTimeTest::new,
                TimeServicesTest::new));

    assertThat(
            Stream.of(RTIambassadorEx.class, FederateAmbassador.class)
                .flatMap(api -> Stream.of(api.getMethods())))
        .isNotEmpty()
        .filteredOn(method -> !used.contains(method))
        .isEmpty();
  }
}
