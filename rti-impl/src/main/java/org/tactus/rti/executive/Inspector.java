package org.tactus.rti.executive;

import static java.util.stream.Collectors.toMap;

import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.executive.status.Catalogs;
import org.tactus.rti.executive.status.Chart;
import org.tactus.rti.executive.status.Observed;
import org.tactus.rti.executive.status.Survey;
import org.tactus.rti.link.LinkStatus;
import org.tactus.rti.link.Outbound;
import org.tactus.rti.wire.FederationMessages.ExecutionEntry;
import org.tactus.rti.wire.Limits;
import org.tactus.rti.wire.StatusMessages.AskVitals;
import org.tactus.rti.wire.StatusMessages.Browse;
import org.tactus.rti.wire.StatusMessages.Catalog;
import org.tactus.rti.wire.StatusMessages.Expel;
import org.tactus.rti.wire.StatusMessages.FederationStatus;
import org.tactus.rti.wire.StatusMessages.Snapshot;

/** Serves the operator's tools. It does nothing while none is asking. */
public final class Inspector {
  private final Directory directory;
  private final Outbound outbound;
  private final Map<Integer, Client> clients;

  /** By who asks, so that nobody can pile them up. */
  private final Map<Object, Consumer<Snapshot>> inquiries = new LinkedHashMap<>();

  private final List<Chart> awaited = new ArrayList<>();
  private boolean asked;

  Inspector(Directory directory, Outbound outbound, Map<Integer, Client> clients) {
    this.directory = directory;
    this.outbound = outbound;
    this.clients = clients;
  }

  /** Hands over a snapshot once every federate has reported, or has had its chance to. */
  public void inspect(Object asker, Consumer<Snapshot> answer) {
    inquiries.put(asker, answer);
  }

  public Catalog browse(Browse query) throws FederationExecutionDoesNotExist {
    Execution execution = started(query.federation());
    return execution == null
        ? new Catalog(List.of(), List.of(), 0, List.of())
        : new Catalogs(execution.federation(), execution.parts().objects().instances())
            .answer(query);
  }

  /** Ends a federate's link, whose loss resigns it by the automatic resign directive. */
  public void expel(Expel order) throws RTIexception {
    Execution execution = started(order.federation());
    Member member = execution == null ? null : execution.federation().named(order.federate());
    if (member == null || (order.handle() != 0 && order.handle() != member.id())) {
      throw new NameNotFound(
          "%s %s is not in %s; 'tactus status' lists those that are"
              .formatted(
                  member == null ? "A federate named" : "That federate named",
                  Limits.quote(order.federate()),
                  Limits.quote(order.federation())));
    }
    outbound.close(member.link(), "an operator resigned this federate");
  }

  /**
   * Asks the federates here rather than on the tool's message, as a question to a federate that is
   * far behind would hold back the link that caused it.
   */
  void endCycle(long nowNs) {
    if (inquiries.isEmpty()) {
      return;
    }
    if (!asked) {
      asked = true;
      askEveryone(nowNs);
    }
    awaited.removeIf(chart -> !chart.awaited(nowNs));
    if (awaited.isEmpty()) {
      List<Consumer<Snapshot>> answers = List.copyOf(inquiries.values());
      inquiries.clear();
      asked = false;
      Snapshot snapshot = snapshot(nowNs);
      answers.forEach(answer -> answer.accept(snapshot));
    }
  }

  private void askEveryone(long nowNs) {
    for (Execution execution : directory.executions()) {
      for (Member member : execution.federation().members()) {
        Chart chart = chartOf(member);
        if (chart.ask(nowNs)) {
          execution.federation().tell(member, new AskVitals());
        }
        awaited.add(chart);
      }
    }
  }

  private Snapshot snapshot(long nowNs) {
    Survey survey =
        new Survey(
            nowNs,
            outbound.status(nowNs).stream().collect(toMap(LinkStatus::link, link -> link)),
            this::chartOf);
    Map<String, FederationStatus> byName = new LinkedHashMap<>();
    for (ExecutionEntry entry : directory.list()) {
      byName.put(
          entry.name(), new FederationStatus(entry.name(), "", 0, List.of(), List.of(), List.of()));
    }
    for (Execution execution : directory.executions()) {
      byName.put(execution.federation().name(), survey.of(observe(execution)));
    }
    return new Snapshot(nowNs, List.copyOf(byName.values()));
  }

  private Chart chartOf(Member member) {
    return Objects.requireNonNull(clients.get(member.link())).chart;
  }

  /** Null for a federation that exists, but whose time type the first joiner has yet to choose. */
  private @Nullable Execution started(String name) throws FederationExecutionDoesNotExist {
    if (directory.list().stream().noneMatch(entry -> entry.name().equals(name))) {
      throw new FederationExecutionDoesNotExist(
          "There is no federation %s; 'tactus status' lists them".formatted(Limits.quote(name)));
    }
    return directory.executions().stream()
        .filter(execution -> execution.federation().name().equals(name))
        .findAny()
        .orElse(null);
  }

  private static Observed observe(Execution execution) {
    Parts parts = execution.parts();
    return new Observed(
        parts.federation(),
        parts.points(),
        parts.timekeeper(),
        parts.objects().instances(),
        parts.ownership(),
        execution.saving(),
        execution.restoring());
  }
}
