package org.tactus.rti.executive.mom;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.InteractionClass;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.executive.object.Instance;
import org.tactus.rti.executive.object.ObjectParts;
import org.tactus.rti.interest.Box;
import org.tactus.rti.interest.Range;
import org.tactus.rti.mom.Mim;
import org.tactus.rti.mom.MomData;
import org.tactus.rti.wire.MomMessages.Datum;
import org.tactus.rti.wire.MomMessages.Invocation;
import org.tactus.rti.wire.MomMessages.Report;
import org.tactus.rti.wire.Passel;

/** 11.4.1: sends as the RTI, in receive order, with neither time nor tag. */
final class Outlet {
  private final Federation federation;
  private final ObjectParts objects;

  Outlet(Federation federation, ObjectParts objects) {
    this.federation = federation;
    this.objects = objects;
  }

  /** The one-point range of a federate in the dimension HLAfederate. */
  Range rangeOf(Member member) {
    return point("HLAfederate", member.id());
  }

  void update(Instance instance, List<Datum> values) {
    if (values.isEmpty()) {
      return;
    }
    Passel passel = new Passel();
    passel.subject = instance.id();
    for (Datum each : values) {
      passel.add(
          Objects.requireNonNull(instance.registeredClass().attribute(each.name())).index(),
          each.value());
    }
    passel.regions = objects.instances().sentRegions(instance, passel.position(passel.count() - 1));
    objects.router().routeFromRti(passel);
  }

  void report(Member about, Report report) {
    send(
        Mim.FEDERATE + ".HLAreport." + report.name(),
        about,
        report.parameters(),
        List.of(rangeOf(about)));
  }

  void report(Member about, String name, Datum... parameters) {
    report(about, new Report(name, List.of(parameters)));
  }

  @SuppressWarnings("EnumOrdinal") // 11.4.1 numbers the groups in the order of the enum.
  void report(Member about, Invocation invocation) {
    Range group = point("HLAserviceGroup", invocation.group().ordinal());
    send(Mim.SERVICE_REPORT, about, invocation.parameters(), List.of(rangeOf(about), group));
  }

  void reportOnFederation(String name, Datum... parameters) {
    send(Mim.FEDERATION + ".HLAreport." + name, null, List.of(parameters), List.of());
  }

  private void send(
      String path, @Nullable Member about, List<Datum> parameters, List<Range> ranges) {
    InteractionClass type = Objects.requireNonNull(federation.model().interactionClass(path));
    Map<String, byte[]> values = new LinkedHashMap<>();
    parameters.forEach(each -> values.put(each.name(), each.value()));
    if (about != null) {
      values.put("HLAfederate", MomData.federate(about.id()));
    }
    Passel passel = new Passel();
    passel.kind = Passel.Kind.INTERACTION;
    passel.subject = type.id();
    values.forEach(
        (name, value) -> passel.add(Objects.requireNonNull(type.parameter(name)).index(), value));
    passel.regions = ranges.isEmpty() ? List.of() : List.of(new Box(ranges));
    objects.router().routeFromRti(passel);
  }

  private Range point(String dimension, long value) {
    return new Range(
        Objects.requireNonNull(federation.model().dimension(dimension)).id(), value, value + 1);
  }
}
