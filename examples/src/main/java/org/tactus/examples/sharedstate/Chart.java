package org.tactus.examples.sharedstate;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.stream.Collectors;
import org.tactus.plus.sharedstate.ReadMode;

/** Draws time against ratio as SVG: a panel for each lookahead, with both axes logarithmic. */
final class Chart {
  private static final int PANEL = 320;
  private static final int LEFT = 56;
  private static final int WIDTH = 244;
  private static final int TOP = 36;
  private static final int HEIGHT = 260;
  private static final Map<ReadMode, String> STROKES =
      Map.of(
          ReadMode.PULL_TSO, "stroke='#d55e00'",
          ReadMode.PULL_RO, "stroke='#0072b2' stroke-dasharray='8 3'",
          ReadMode.PUSH_RO, "stroke='#009e73'",
          ReadMode.ADAPTIVE, "stroke='#000000' stroke-dasharray='2 3'");

  private final Findings findings;
  private final StringBuilder svg = new StringBuilder();
  private final int lowestPower;
  private final int highestPower;

  private Chart(Findings findings) {
    this.findings = findings;
    DoubleSummaryStatistics powers =
        findings
            .medians()
            .mapToDouble(result -> Math.log10(result.milliseconds()))
            .summaryStatistics();
    lowestPower = (int) Math.floor(powers.getMin());
    highestPower = (int) Math.floor(powers.getMax()) + 1;
  }

  static String of(Findings findings) {
    return new Chart(findings).draw();
  }

  private String draw() {
    svg.append(
        "<svg xmlns='http://www.w3.org/2000/svg' width='"
            + PANEL * Trial.LOOKAHEADS.size()
            + "' height='380'");
    svg.append(
        " font-family='sans-serif' font-size='12'>\n<rect width='100%' height='100%' fill='white'/>\n");
    for (int i = 0; i < Trial.LOOKAHEADS.size(); i++) {
      svg.append("<g transform='translate(" + (i * PANEL + LEFT) + " " + TOP + ")'>\n");
      panel(Trial.LOOKAHEADS.get(i));
      svg.append("</g>\n");
    }
    int x = LEFT;
    for (ReadMode mode : findings.modes()) {
      line(x + ",362 " + (x + 30) + ",362", STROKES.get(mode) + " stroke-width='2'");
      text(x + 36, 366, "start", mode.toString());
      x += 120;
    }
    return svg.append("</svg>\n").toString();
  }

  private void panel(int lookahead) {
    text(WIDTH / 2, -14, "middle", "lookahead " + lookahead);
    text(WIDTH / 2, HEIGHT + 36, "middle", "ratio (time between reads / between writes)");
    text(-8, -14, "end", "ms");
    for (int power = lowestPower; power <= highestPower; power++) {
      long y = y(Math.pow(10, power));
      line("0," + y + " " + WIDTH + "," + y, "stroke='#dddddd'");
      text(-8, y + 4, "end", BigDecimal.ONE.scaleByPowerOfTen(power).toPlainString());
    }
    for (int period : Trial.READ_PERIODS) {
      line(x(period) + ",0 " + x(period) + "," + HEIGHT, "stroke='#dddddd'");
      text(x(period), HEIGHT + 18, "middle", Trial.ratio(period));
    }
    for (ReadMode mode : findings.modes()) {
      line(
          Trial.READ_PERIODS.stream()
              .map(
                  period ->
                      x(period) + "," + y(findings.median(mode, lookahead, period).milliseconds()))
              .collect(Collectors.joining(" ")),
          STROKES.get(mode) + " stroke-width='2'");
    }
  }

  private static long x(int period) {
    double first = Collections.min(Trial.READ_PERIODS);
    return Math.round(
        WIDTH * Math.log(period / first) / Math.log(Collections.max(Trial.READ_PERIODS) / first));
  }

  private long y(double milliseconds) {
    return Math.round(
        HEIGHT * (highestPower - Math.log10(milliseconds)) / (highestPower - lowestPower));
  }

  private void line(String points, String style) {
    svg.append("<polyline fill='none' " + style + " points='" + points + "'/>\n");
  }

  private void text(long x, long y, String anchor, String text) {
    svg.append(
        "<text x='" + x + "' y='" + y + "' text-anchor='" + anchor + "'>" + text + "</text>\n");
  }
}
