package org.tactus.examples.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIinternalError;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tactus.examples.Threads;
import org.tactus.examples.federate.ExampleFederate;

class WorkloadTest {
  private static final AtomicLong FEDERATIONS = new AtomicLong();

  @ParameterizedTest
  @EnumSource(Kind.class)
  void everyKindGivesOneFigureInBothCallbackModels(Kind kind) throws Exception {
    for (CallbackModel callbacks : CallbackModel.values()) {
      assertThat(run(kind, callbacks, rti -> rti))
          .singleElement()
          .satisfies(figure -> assertThat(figure.value()).isPositive().isFinite());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"LATENCY", "THROUGHPUT", "STEPS", "PHOLD", "CREEP"})
  void anRtiThatRepeatsAMessageGetsNoFigure(Kind kind) {
    assertThatThrownBy(() -> run(kind, CallbackModel.HLA_EVOKED, rti -> sendsFirst(2, rti)))
        .hasMessageContaining("Loss or disorder");
  }

  @ParameterizedTest
  @EnumSource(names = {"STEPS", "PHOLD", "CREEP"})
  void anRtiThatLosesATimestampedMessageGetsNoFigure(Kind kind) {
    assertThatThrownBy(() -> run(kind, CallbackModel.HLA_EVOKED, rti -> sendsFirst(0, rti)))
        .hasMessageContaining("Loss or disorder");
  }

  @Test
  void figuresConvertToTcpRoundTrips() {
    Figure tcp = Figure.ofLatencies(new long[] {90_000, 10_000, 20_000});

    assertThat(tcp).isEqualTo(new Figure(20, 90));
    assertThat(new Figure(50, 60).inUnitsOf(tcp)).isEqualTo(2.5);
    assertThat(Figure.ofRate(50_000, 500_000_000).inUnitsOf(tcp)).isEqualTo(2);
  }

  /** Ends every federate that is still there, as those left by a failure would wait for ever. */
  private static List<Figure> run(
      Kind kind, CallbackModel callbacks, UnaryOperator<RTIambassador> fault) throws Exception {
    List<Figure> figures = new CopyOnWriteArrayList<>();
    List<Workload> workloads = new CopyOnWriteArrayList<>();
    Threads.federation(
        "Bench" + FEDERATIONS.incrementAndGet(),
        3,
        seat -> {
          Job job = new Job(kind, seat, callbacks, Duration.ofMillis(10));
          Workload workload = kind.workload(fault.apply(ExampleFederate.newAmbassador()), job);
          workloads.add(workload);
          try {
            workload.run(figures::add);
          } catch (RTIinternalError e) {
            workloads.forEach(other -> other.connectionLost(e.getMessage()));
            throw e;
          }
          return seat;
        });
    return figures;
  }

  /** An RTI that sends a federate's first message so many times. */
  private static RTIambassador sendsFirst(int times, RTIambassador rti) {
    AtomicLong sent = new AtomicLong();
    return (RTIambassador)
        Proxy.newProxyInstance(
            RTIambassador.class.getClassLoader(),
            new Class<?>[] {RTIambassador.class},
            (proxy, method, args) -> {
              boolean sends = method.getName().matches("sendInteraction|updateAttributeValues");
              Object result = null;
              try {
                for (int i = sends && sent.getAndIncrement() == 0 ? times : 1; i > 0; i--) {
                  result = method.invoke(rti, args);
                }
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
              return result;
            });
  }
}
