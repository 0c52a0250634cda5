package org.tactus.rti.hla13;

import hla.rti.ArrayIndexOutOfBounds;
import hla.rti.SuppliedAttributes;
import hla.rti.SuppliedParameters;

/**
 * What a federate fills for an update or an interaction. If a handle is added twice, the later
 * value is sent.
 */
final class SuppliedValues extends Values implements SuppliedAttributes, SuppliedParameters {
  private static final long serialVersionUID = 1L;

  @Override
  public void empty() {
    handles.clear();
    values.clear();
  }

  @Override
  public void remove(int handle) throws ArrayIndexOutOfBounds {
    if (!handles.contains(handle)) {
      throw new ArrayIndexOutOfBounds("There is no value for handle " + handle);
    }
    removeAt(handles.indexOf(handle));
  }

  @Override
  public void removeAt(int index) throws ArrayIndexOutOfBounds {
    handles.remove(checked(index));
    values.remove(index);
  }
}
