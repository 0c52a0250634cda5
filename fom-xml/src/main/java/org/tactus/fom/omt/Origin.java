package org.tactus.fom.omt;

/** Where an entry was written: a module's designator and a line, which is 0 if there is none. */
public record Origin(String designator, int line) {
  @Override
  public String toString() {
    return line > 0 ? designator + ":" + line : designator;
  }
}
