package hla.rti;

/** Makes empty collections of attribute values. */
public interface SuppliedAttributesFactory {
  SuppliedAttributes create(int capacity);
}
