package hla.rti;

/** The values for an update. */
public interface SuppliedAttributes {
  void add(int handle, byte[] value);

  void empty();

  int getHandle(int index) throws ArrayIndexOutOfBounds;

  byte[] getValue(int index) throws ArrayIndexOutOfBounds;

  int getValueLength(int index) throws ArrayIndexOutOfBounds;

  byte[] getValueReference(int index) throws ArrayIndexOutOfBounds;

  void remove(int handle) throws ArrayIndexOutOfBounds;

  void removeAt(int index) throws ArrayIndexOutOfBounds;

  int size();
}
