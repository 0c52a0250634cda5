package org.tactus.fom.model;

import java.util.List;
import org.tactus.fom.omt.Tables;

/**
 * One parsed FOM module or MIM.
 *
 * @param designator the URL or path that it was read from
 * @param text the file's characters
 * @param tolerated the ways in which the file departs from its standard, for the one who read it
 */
public record FomModule(String designator, String text, Tables tables, List<String> tolerated) {
  public FomModule {
    tolerated = List.copyOf(tolerated);
  }

  @Override
  public String toString() {
    return designator;
  }
}
