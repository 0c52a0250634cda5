package org.tactus.fom.omt;

import org.jspecify.annotations.Nullable;

/** A transportation type. Its reliability is null if it was not stated. */
public record TransportationEntry(String name, @Nullable Boolean reliable, Origin origin)
    implements Entry {
  /** Returns whether the type is reliable, which it is unless stated otherwise. */
  public boolean isReliable() {
    return reliable == null || reliable;
  }
}
