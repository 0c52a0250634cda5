package org.tactus.rti.adapter;

import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.RTIinternalError;

/** How the older factories name the RTI. */
public final class Product {
  public static final String NAME = "Tactus";

  private Product() {}

  /** Returns the version of the 1516-2010 RTI beneath. */
  public static String version() {
    try {
      return RtiFactoryFactory.getRtiFactory(NAME).rtiVersion();
    } catch (RTIinternalError e) {
      throw new IllegalStateException("The Tactus jar has lost its service files", e);
    }
  }
}
