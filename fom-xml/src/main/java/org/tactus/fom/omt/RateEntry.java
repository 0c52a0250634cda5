package org.tactus.fom.omt;

/** A named update rate. */
public record RateEntry(String name, double hertz, Origin origin) implements Entry {
  public RateEntry {
    if (!Double.isFinite(hertz) || hertz < 0) {
      throw new IllegalArgumentException("update rate " + name + " is " + hertz);
    }
  }
}
