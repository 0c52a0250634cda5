package org.tactus.fom.omt;

/** The sizes past which an object model is refused, so that memory stays bounded. */
public final class Limits {
  /** Bytes in one file. */
  public static final int FILE_BYTES = 16 << 20;

  /** Levels of XML elements or FED parentheses. */
  public static final int DEPTH = 128;

  /** XML elements and attributes, or FED words and parentheses, in one file. */
  public static final int ITEMS = 500_000;

  /** Characters in one name. */
  public static final int NAME_CHARS = 256;

  /** Characters in the dotted path of a class. */
  public static final int PATH_CHARS = 1024;

  /** Object classes, and also interaction classes, in a file or a federation. */
  public static final int CLASSES = 20_000;

  /** Attributes, and also parameters, summed over all classes with the inherited ones. */
  public static final int MEMBERS = 1_000_000;

  /** Dimensions of one attribute or interaction class. */
  public static final int DIMENSIONS = 64;

  private Limits() {}
}
