package org.tactus.rti.cli;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a port's number. */
final class Port implements ITypeConverter<Integer> {
  @Override
  public Integer convert(String text) {
    if (!text.matches("\\d{1,5}") || Integer.parseInt(text) > 65_535) {
      throw new TypeConversionException("it must be from 0 to 65535, not '" + text + "'");
    }
    return Integer.valueOf(text);
  }
}
