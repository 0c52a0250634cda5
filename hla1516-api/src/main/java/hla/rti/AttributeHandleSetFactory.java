package hla.rti;

/** Makes empty sets of attribute handles. */
public interface AttributeHandleSetFactory {
  AttributeHandleSet create();
}
