package hla.rti;

/** A set of federate handles. */
public interface FederateHandleSet {
  void add(int handle);

  Object clone();

  void empty();

  @Override
  boolean equals(Object obj);

  HandleIterator handles();

  @Override
  int hashCode();

  boolean isEmpty();

  boolean isMember(int handle);

  void remove(int handle);

  int size();

  @Override
  String toString();
}
