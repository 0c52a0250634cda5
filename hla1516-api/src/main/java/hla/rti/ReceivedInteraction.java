package hla.rti;

/** The parameters of an interaction that has arrived, by position. */
public interface ReceivedInteraction {
  int getOrderType();

  int getParameterHandle(int index) throws ArrayIndexOutOfBounds;

  Region getRegion();

  int getTransportType();

  byte[] getValue(int index) throws ArrayIndexOutOfBounds;

  int getValueLength(int index) throws ArrayIndexOutOfBounds;

  byte[] getValueReference(int index) throws ArrayIndexOutOfBounds;

  int size();
}
