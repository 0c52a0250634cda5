package org.tactus.fom.omt;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How an attribute or an interaction class is sent. A null part was not stated. */
public record Delivery(
    @Nullable String transportation, @Nullable Boolean timestampOrder, List<String> dimensions) {
  public static final String RELIABLE = "HLAreliable";
  public static final String BEST_EFFORT = "HLAbestEffort";

  /** The delivery of object classes and parameters, which have none of their own. */
  public static final Delivery UNSTATED = new Delivery(null, null, List.of());

  public Delivery {
    dimensions = List.copyOf(dimensions);
  }

  /** Returns the transportation type's name, which is HLAreliable unless stated. */
  public String transportationOrDefault() {
    return transportation == null ? RELIABLE : transportation;
  }

  /** Returns whether the order is TimeStamp; it is Receive unless stated. */
  public boolean isTimestampOrder() {
    return timestampOrder != null && timestampOrder;
  }

  /** Returns the order as the OMT spells it. */
  public String orderName() {
    return isTimestampOrder() ? "TimeStamp" : "Receive";
  }
}
