package hla.rti1516e.encoding;

/** A discriminant, then the alternative that it selects. */
public interface HLAvariantRecord<T extends DataElement> extends DataElement {

  T getDiscriminant();

  DataElement getValue();

  void setDiscriminant(T discriminant);

  void setVariant(T discriminant, DataElement dataElement);
}
