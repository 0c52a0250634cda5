package org.tactus.rti.clock;

import hla.rti1516e.LogicalTimeFactory;
import org.jspecify.annotations.Nullable;

/** A service that finds logical time factories which ServiceLoader does not list. */
public interface TimeFactorySource {
  /** Returns the factory of that name, with its classes from {@code loader}, or null. */
  @Nullable LogicalTimeFactory<?, ?> find(String name, ClassLoader loader);
}
