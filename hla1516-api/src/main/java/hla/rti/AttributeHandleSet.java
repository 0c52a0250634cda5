package hla.rti;

/** A set of attribute handles. */
public interface AttributeHandleSet {
  void add(int handle) throws AttributeNotDefined;

  Object clone();

  void empty();

  @Override
  boolean equals(Object obj);

  HandleIterator handles();

  @Override
  int hashCode();

  boolean isEmpty();

  boolean isMember(int handle) throws AttributeNotDefined;

  void remove(int handle) throws AttributeNotDefined;

  int size();

  @Override
  String toString();
}
