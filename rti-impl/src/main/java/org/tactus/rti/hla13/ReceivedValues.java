package org.tactus.rti.hla13;

import hla.rti.ArrayIndexOutOfBounds;
import hla.rti.ReceivedInteraction;
import hla.rti.ReflectedAttributes;
import hla.rti.Region;
import org.jspecify.annotations.Nullable;

/** An update or an interaction as it arrives. All its values came the same way. */
final class ReceivedValues extends Values implements ReflectedAttributes, ReceivedInteraction {
  private static final long serialVersionUID = 1L;

  private final int order;
  private final int transportation;
  private final transient @Nullable Region region;

  ReceivedValues(int order, int transportation, @Nullable Region region) {
    this.order = order;
    this.transportation = transportation;
    this.region = region;
  }

  @Override
  public int getParameterHandle(int index) throws ArrayIndexOutOfBounds {
    return getHandle(index);
  }

  @Override
  public int getAttributeHandle(int index) throws ArrayIndexOutOfBounds {
    return getHandle(index);
  }

  @Override
  public int getOrderType() {
    return order;
  }

  @Override
  public int getOrderType(int index) throws ArrayIndexOutOfBounds {
    checked(index);
    return order;
  }

  @Override
  public int getTransportType() {
    return transportation;
  }

  @Override
  public int getTransportType(int index) throws ArrayIndexOutOfBounds {
    checked(index);
    return transportation;
  }

  @Override
  public @Nullable Region getRegion() {
    return region;
  }

  @Override
  public @Nullable Region getRegion(int index) throws ArrayIndexOutOfBounds {
    checked(index);
    return region;
  }
}
