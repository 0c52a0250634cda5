package org.tactus.rti.encoding;

import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.HLAfixedArray;

/** An array whose length both sides know, so that it has no count. */
final class FixedArray<T extends DataElement> extends Row<T> implements HLAfixedArray<T> {}
