package org.tactus.rti.encoding;

import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.HLAfixedRecord;

/** Fields in the order in which they were added. */
final class FixedRecord extends Row<DataElement> implements HLAfixedRecord {
  @Override
  public void add(DataElement field) {
    append(field);
  }
}
