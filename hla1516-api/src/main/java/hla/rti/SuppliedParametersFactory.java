package hla.rti;

/** Makes empty collections of parameter values. */
public interface SuppliedParametersFactory {
  SuppliedParameters create(int capacity);
}
