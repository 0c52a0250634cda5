package org.tactus.examples.services;

import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.exceptions.RTIexception;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tactus.plus.normalization.EnumeratedNormalizer;
import org.tactus.plus.normalization.Grid;
import org.tactus.plus.normalization.Normalizer;
import picocli.CommandLine.Command;

/** {@code tactus example normalization}. */
@Command(
    name = "normalization",
    description = "RTI+: a lorry that hears the traffic reports near it, through a grid.")
public final class NormalizationExample extends ServiceCommand {
  private static final Normalizer ROAD = Normalizer.linear(0, 100, 1001);
  private static final EnumeratedNormalizer<String> KINDS =
      EnumeratedNormalizer.ofSets(List.of(Set.of("jam", "accident"), Set.of("weather")), 2);
  private static final int CELL_KM = 5;
  private static final int REACH_KM = 4;

  private record Report(String kind, int kilometre) {
    String text() {
      return kind + " at km " + kilometre;
    }
  }

  private static final List<Report> REPORTS =
      List.of(
          new Report("jam", 12),
          new Report("weather", 30),
          new Report("accident", 48),
          new Report("jam", 90));

  /** Picocli calls this. */
  public NormalizationExample() {}

  @Override
  boolean run(PrintWriter out) throws RTIexception {
    try (Station centre = Station.plain("centre");
        Station lorry = Station.plain("lorry")) {
      RTIambassador rti = lorry.rti();
      Grid grid =
          new Grid(
              rti,
              List.of(new Grid.Axis(rti.getDimensionHandle("Kilometre"), ROAD, CELL_KM * 10L)),
              REACH_KM);
      grid.moveTo(0);
      rti.subscribeInteractionClassWithRegions(lorry.report, grid.regions());
      Set<String> heard = new LinkedHashSet<>();
      int changes = 0;
      for (int kilometre = 0; kilometre <= 60; kilometre++) {
        changes += grid.moveTo(kilometre) ? 1 : 0;
        for (Report report : REPORTS) {
          send(centre, report);
        }
        for (String text : lorry.receiveTextsFrom(centre)) {
          if (heard.add(text)) {
            out.printf("At km %2s the lorry first hears: %s%n", kilometre, text);
          }
        }
      }
      out.printf("Its region changed %s times in 60 moves.%n", changes);
      return List.copyOf(heard).equals(REPORTS.subList(0, 3).stream().map(Report::text).toList());
    }
  }

  /** Sends in a region that is one point of the road and of the kinds. */
  private static void send(Station centre, Report report) throws RTIexception {
    RTIambassador rti = centre.rti();
    DimensionHandle road = rti.getDimensionHandle("Kilometre");
    DimensionHandle kind = rti.getDimensionHandle("Kind");
    DimensionHandleSet dimensions = rti.getDimensionHandleSetFactory().create();
    dimensions.addAll(List.of(road, kind));
    RegionHandle region = rti.createRegion(dimensions);
    rti.setRangeBounds(region, road, ROAD.range(report.kilometre(), report.kilometre()));
    rti.setRangeBounds(region, kind, KINDS.range(report.kind()));
    RegionHandleSet regions = rti.getRegionHandleSetFactory().create();
    regions.add(region);
    rti.commitRegionModifications(regions);
    rti.sendInteractionWithRegions(
        centre.report,
        centre.noParameters(),
        regions,
        report.text().getBytes(StandardCharsets.UTF_8));
    rti.deleteRegion(region);
  }
}
