package org.tactus.rti.hla13;

import hla.rti.ArrayIndexOutOfBounds;
import java.io.Serializable;
import java.util.ArrayList;

/** Handles with their values, by position: what 1.3 has in place of a map. */
abstract class Values implements Serializable {
  private static final long serialVersionUID = 1L;

  final ArrayList<Integer> handles = new ArrayList<>();
  final ArrayList<byte[]> values = new ArrayList<>();

  public final void add(int handle, byte[] value) {
    handles.add(handle);
    values.add(value);
  }

  public final int size() {
    return handles.size();
  }

  public final int getHandle(int index) throws ArrayIndexOutOfBounds {
    return handles.get(checked(index));
  }

  public final byte[] getValue(int index) throws ArrayIndexOutOfBounds {
    return getValueReference(index).clone();
  }

  public final byte[] getValueReference(int index) throws ArrayIndexOutOfBounds {
    return values.get(checked(index));
  }

  public final int getValueLength(int index) throws ArrayIndexOutOfBounds {
    return getValueReference(index).length;
  }

  final int checked(int index) throws ArrayIndexOutOfBounds {
    if (index < 0 || index >= size()) {
      throw new ArrayIndexOutOfBounds(
          "There is no index " + index + " among " + size() + " values");
    }
    return index;
  }
}
