package org.tactus.rti.handle;

import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.AttributeSetRegionSetPairList;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A list of attribute sets, each with its regions. */
public final class AttributeRegionList extends AbstractList<AttributeRegionAssociation>
    implements AttributeSetRegionSetPairList, RandomAccess {
  private static final long serialVersionUID = 1L;

  private final ArrayList<AttributeRegionAssociation> pairs = new ArrayList<>();

  public AttributeRegionList() {}

  @Override
  public int size() {
    return pairs.size();
  }

  @Override
  public AttributeRegionAssociation get(int index) {
    return pairs.get(index);
  }

  @Override
  public AttributeRegionAssociation set(int index, AttributeRegionAssociation pair) {
    return pairs.set(index, Members.require(AttributeRegionAssociation.class, pair));
  }

  @Override
  public void add(int index, AttributeRegionAssociation pair) {
    pairs.add(index, Members.require(AttributeRegionAssociation.class, pair));
    modCount++;
  }

  @Override
  public AttributeRegionAssociation remove(int index) {
    modCount++;
    return pairs.remove(index);
  }

  @Override
  public boolean remove(@Nullable Object pair) {
    return super.remove(Members.require(AttributeRegionAssociation.class, pair));
  }

  @Override
  public AttributeRegionList clone() {
    AttributeRegionList copy = new AttributeRegionList();
    copy.addAll(this);
    return copy;
  }
}
