package org.tactus.fom.read;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tactus.fom.model.FomException;
import org.tactus.fom.model.Switch;
import org.tactus.fom.omt.DimensionEntry;
import org.tactus.fom.omt.RateEntry;
import org.tactus.fom.omt.SwitchEntry;
import org.tactus.fom.omt.TransportationEntry;

/** Reads the dimensions, transportation types, update rates and switches of an XML module. */
record XmlTables(ModuleDraft draft) {
  private static final BigInteger LARGEST = BigInteger.valueOf(Long.MAX_VALUE);
  private static final Pattern RANGE = Pattern.compile("\\[?(\\d+)(?:\\.\\.(\\d+))?([)\\]]?)");

  void read(Bound.Model model) throws FomException {
    List<Bound.Table> spaces = new ArrayList<>(model.routingSpace);
    for (Bound.Table table : model.routingSpaces) {
      spaces.addAll(table.routingSpace);
    }
    for (Bound.Table space : spaces) {
      readSpace(space);
    }
    for (Bound.Row row : rows(model.dimensions, table -> table.dimension)) {
      draft.dimensions.add(dimension(row));
    }
    for (Bound.Row row : rows(model.transportations, table -> table.transportation)) {
      String name = ModuleDraft.transportation(draft.name(row.name, "transportation", row.line));
      String reliable = draft.optional(row.reliable, row.line);
      draft.transportations.add(
          new TransportationEntry(
              name,
              reliable.isEmpty() ? null : flag("the reliability of " + name, reliable, row.line),
              draft.at(row.line)));
    }
    for (Bound.Row row : rows(model.updateRates, table -> table.updateRate)) {
      draft.rates.add(rate(row));
    }
    for (Bound.Switches table : model.switches) {
      readSwitches(table);
    }
  }

  private static List<Bound.Row> rows(
      List<Bound.Table> tables, Function<Bound.Table, List<Bound.Row>> part) {
    List<Bound.Row> rows = new ArrayList<>();
    for (Bound.Table table : tables) {
      rows.addAll(part.apply(table));
    }
    return rows;
  }

  private void readSpace(Bound.Table space) throws FomException {
    draft.tolerate(space.line, "a routingSpace is read as a space of HLA 1.3");
    List<String> names = new ArrayList<>();
    for (Bound.Row row : space.dimension) {
      names.add(draft.name(row.name, "dimension", row.line));
    }
    draft.addSpace(draft.name(space.name, "routing space", space.line), names, space.line);
  }

  private DimensionEntry dimension(Bound.Row row) throws FomException {
    String name = draft.name(row.name, "dimension", row.line);
    long upperBound = upperBound(name, draft.optional(row.upperBound, row.line), row.line);
    String value = draft.optional(row.value, row.line).replace(" ", "");
    if (value.isEmpty() || value.equalsIgnoreCase("Excluded")) {
      return new DimensionEntry(name, upperBound, 0, 0, draft.at(row.line));
    }
    Matcher range = RANGE.matcher(value);
    if (range.matches()) {
      boolean point = range.group(2) == null;
      long lower = clamp(new BigInteger(range.group(1)));
      BigInteger last = new BigInteger(range.group(point ? 1 : 2));
      long upper = clamp(point || range.group(3).equals("]") ? last.add(BigInteger.ONE) : last);
      if (upper > upperBound) {
        draft.tolerate(
            row.line, "the default range of dimension " + name + " is cut at its upper bound");
        upper = upperBound;
      }
      if (lower < upper) {
        return new DimensionEntry(name, upperBound, lower, upper, draft.at(row.line));
      }
    }
    throw draft.fault(
        row.line,
        "dimension "
            + name
            + " has the default "
            + ModuleDraft.quote(value)
            + "; write Excluded, or a range such as [0.."
            + upperBound
            + ") that is not empty");
  }

  private long upperBound(String name, String text, int line) throws FomException {
    if (text.isEmpty()) {
      return Long.MAX_VALUE;
    }
    if (!text.matches("\\+?0*[1-9]\\d*")) {
      throw draft.fault(
          line,
          "dimension "
              + name
              + " has the upper bound "
              + ModuleDraft.quote(text)
              + "; write a positive whole number, in digits alone");
    }
    BigInteger bound = new BigInteger(text);
    if (bound.compareTo(LARGEST) > 0) {
      draft.tolerate(line, "the upper bound of dimension " + name + " is cut to " + LARGEST);
    }
    return clamp(bound);
  }

  private static long clamp(BigInteger value) {
    return value.min(LARGEST).longValue();
  }

  private RateEntry rate(Bound.Row row) throws FomException {
    String name = draft.name(row.name, "update rate", row.line);
    String text = draft.optional(row.rate, row.line);
    try {
      return new RateEntry(name, new BigDecimal(text).doubleValue(), draft.at(row.line));
    } catch (IllegalArgumentException e) {
      throw draft.fault(
          row.line,
          "update rate "
              + name
              + " is "
              + ModuleDraft.quote(text)
              + "; write a number of hertz, such as 2.5");
    }
  }

  private void readSwitches(Bound.Switches table) throws FomException {
    for (Switch which : Switch.values()) {
      Bound.Setting setting = table.of(which);
      if (setting != null) {
        boolean on =
            !setting.value().isEmpty()
                && flag("switch " + which.omtName(), setting.value(), setting.line);
        draft.switches.add(
            new SwitchEntry(which.omtName(), Boolean.toString(on), false, draft.at(setting.line)));
      }
    }
    Bound.Setting resign = table.automaticResignAction;
    if (resign != null) {
      draft.switches.add(
          new SwitchEntry(SwitchEntry.RESIGN, resignAction(resign), false, draft.at(resign.line)));
    }
  }

  private String resignAction(Bound.Setting setting) throws FomException {
    String value = setting.value().isEmpty() ? "NoAction" : setting.value();
    for (String action : SwitchEntry.RESIGN_ACTIONS) {
      if (action.equalsIgnoreCase(ModuleDraft.keyword(value))) {
        return action;
      }
    }
    throw draft.fault(
        setting.line,
        "resign action "
            + ModuleDraft.quote(value)
            + " is unknown; write one of "
            + String.join(", ", SwitchEntry.RESIGN_ACTIONS));
  }

  private boolean flag(String what, String text, int line) throws FomException {
    return switch (ModuleDraft.keyword(text)) {
      case "true", "1", "yes", "enabled" -> true;
      case "false", "0", "no", "disabled" -> false;
      default ->
          throw draft.fault(
              line, what + " is " + ModuleDraft.quote(text) + "; write true or false");
    };
  }
}
