package org.tactus.rti.interest;

import java.util.BitSet;
import java.util.List;

/**
 * What a subscribe or unsubscribe call names.
 *
 * @param classKey an object class, or the negative of an interaction class
 * @param positions of attributes in the class; only 0 for an interaction class
 * @param regions empty for a plain subscription
 */
public record Selection(int classKey, BitSet positions, List<Long> regions) {
  public static Selection ofInteraction(int interactionClass, List<Long> regions) {
    return new Selection(-interactionClass, BitSet.valueOf(new long[] {1}), regions);
  }
}
