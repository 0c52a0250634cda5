package org.tactus.rti.wire;

import org.tactus.rti.jit.NotInlined;

/** What the numbers behind handles mean. */
public final class Ids {
  /** The federate number of the RTI itself. */
  public static final int RTI = 0;

  /** Stands for no federate. */
  public static final int NOBODY = -1;

  private static final String NAME_PREFIX = "HLAobject_";

  private Ids() {}

  /** A federate numbers its regions itself, so that making one needs no round trip. */
  public static long region(int creator, int serial) {
    return (long) creator << Integer.SIZE | Integer.toUnsignedLong(serial);
  }

  public static int creator(long region) {
    return (int) (region >> Integer.SIZE);
  }

  /** The name of an instance that was registered as {@code given}, which may be empty. */
  @NotInlined
  public static String instanceName(long instance, String given) {
    return given.isEmpty() ? NAME_PREFIX.concat(Long.toString(instance)) : given;
  }

  /** The instance that a generated name stands for, or 0. */
  public static long instanceOf(String name) {
    try {
      long instance =
          name.startsWith(NAME_PREFIX) ? Long.parseLong(name.substring(NAME_PREFIX.length())) : 0;
      return instanceName(instance, "").equals(name) ? instance : 0;
    } catch (NumberFormatException notGenerated) {
      return 0;
    }
  }
}
