package hla.rti1516e.encoding;

/** The standard's HL avariant record. */
public interface HLAvariantRecord<T extends DataElement> extends DataElement {

  T getDiscriminant();

  DataElement getValue();

  void setDiscriminant(T discriminant);

  void setVariant(T discriminant, DataElement dataElement);
}
