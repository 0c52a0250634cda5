package org.tactus.rti.interest;

import java.util.BitSet;
import java.util.List;

/** Some attributes, by their positions in a class, and regions that go with them. */
public record Association(BitSet positions, List<Long> regions) {}
