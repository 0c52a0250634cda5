package org.tactus.fom.model;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.tactus.fom.omt.SwitchEntry;

/** The settings that a federation starts from. A switch that no module states is off. */
public final class Switches {
  private final Set<Switch> on = EnumSet.noneOf(Switch.class);
  private final String automaticResignAction;

  Switches(List<SwitchEntry> entries) {
    Map<String, String> values = new HashMap<>();
    for (SwitchEntry entry : entries) {
      values.put(entry.name(), entry.value());
    }
    for (Switch candidate : Switch.values()) {
      if (Boolean.parseBoolean(values.get(candidate.omtName()))) {
        on.add(candidate);
      }
    }
    automaticResignAction =
        values
            .getOrDefault(SwitchEntry.RESIGN, SwitchEntry.DEFAULT_RESIGN_ACTION)
            .replaceAll("(?<=.)([A-Z])", "_$1")
            .toUpperCase(Locale.ROOT);
  }

  public boolean isOn(Switch which) {
    return on.contains(which);
  }

  /** Returns the name of a constant of {@code hla.rti1516e.ResignAction}. */
  public String automaticResignAction() {
    return automaticResignAction;
  }

  @Override
  public String toString() {
    return on + " " + automaticResignAction;
  }
}
