package org.tactus.fom.omt;

import java.util.List;

/**
 * One setting of the switches table, in the spelling of 1516.2-2010.
 *
 * @param value "true" or "false", or one of {@link #RESIGN_ACTIONS} for {@link #RESIGN}
 * @param implied whether the format implies the setting, so that it yields to one that is stated
 */
public record SwitchEntry(String name, String value, boolean implied, Origin origin)
    implements Entry {
  /** The name of the one switch that is not a flag. */
  public static final String RESIGN = "automaticResignAction";

  /** The resign action of a model that states none: a lost federate leaves nothing behind. */
  public static final String DEFAULT_RESIGN_ACTION = "CancelThenDeleteThenDivest";

  public static final List<String> RESIGN_ACTIONS =
      List.of(
          "UnconditionallyDivestAttributes",
          "DeleteObjects",
          "CancelPendingOwnershipAcquisitions",
          "DeleteObjectsThenDivest",
          DEFAULT_RESIGN_ACTION,
          "NoAction");

  public SwitchEntry {
    if (!(name.equals(RESIGN) ? RESIGN_ACTIONS : List.of("true", "false")).contains(value)) {
      throw new IllegalArgumentException("switch " + name + " is " + value);
    }
  }
}
