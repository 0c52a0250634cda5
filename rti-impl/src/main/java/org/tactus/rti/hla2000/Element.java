package org.tactus.rti.hla2000;

import hla.rti1516.jlc.ByteWrapper;
import hla.rti1516.jlc.DataElement;
import hla.rti1516.jlc.HLAASCIIchar;
import hla.rti1516.jlc.HLAASCIIstring;
import hla.rti1516.jlc.HLAboolean;
import hla.rti1516.jlc.HLAbyte;
import hla.rti1516.jlc.HLAfixedRecord;
import hla.rti1516.jlc.HLAfloat32BE;
import hla.rti1516.jlc.HLAfloat32LE;
import hla.rti1516.jlc.HLAfloat64BE;
import hla.rti1516.jlc.HLAfloat64LE;
import hla.rti1516.jlc.HLAhandle;
import hla.rti1516.jlc.HLAinteger16BE;
import hla.rti1516.jlc.HLAinteger16LE;
import hla.rti1516.jlc.HLAinteger32BE;
import hla.rti1516.jlc.HLAinteger32LE;
import hla.rti1516.jlc.HLAinteger64BE;
import hla.rti1516.jlc.HLAinteger64LE;
import hla.rti1516.jlc.HLAlogicalTime;
import hla.rti1516.jlc.HLAoctet;
import hla.rti1516.jlc.HLAoctetPairBE;
import hla.rti1516.jlc.HLAoctetPairLE;
import hla.rti1516.jlc.HLAopaqueData;
import hla.rti1516.jlc.HLAunicodeString;
import hla.rti1516.jlc.HLAvariableArray;
import hla.rti1516e.encoding.DecoderException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A 2000 data element over the 2010 one, which has the same encoding. Bad bytes throw
 * IllegalArgumentException, as the API has no exception for them.
 */
abstract class Element implements DataElement {
  private final hla.rti1516e.encoding.DataElement element;

  private Element(hla.rti1516e.encoding.DataElement element) {
    this.element = element;
  }

  @Override
  public final int getOctetBoundary() {
    return element.getOctetBoundary();
  }

  @Override
  public final int getEncodedLength() {
    return element.getEncodedLength();
  }

  @Override
  public final byte[] toByteArray() {
    return element.toByteArray();
  }

  @Override
  public final void encode(ByteWrapper out) {
    int from = out.getPos();
    out.align(getOctetBoundary());
    Arrays.fill(out.array(), from, out.getPos(), (byte) 0);
    out.put(toByteArray());
  }

  @Override
  public final void decode(ByteWrapper in) {
    in.align(getOctetBoundary());
    var rest = new hla.rti1516e.encoding.ByteWrapper(in.array(), in.getPos());
    try {
      element.decode(rest);
    } catch (DecoderException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    in.advance(rest.getPos() - in.getPos());
  }

  @Override
  public final String toString() {
    return element.toString();
  }

  static final class OfByte extends Element implements HLAASCIIchar, HLAbyte, HLAoctet {
    private final Supplier<Byte> value;

    OfByte(hla.rti1516e.encoding.DataElement element, Supplier<Byte> value) {
      super(element);
      this.value = value;
    }

    @Override
    public byte getValue() {
      return value.get();
    }
  }

  static final class OfShort extends Element
      implements HLAinteger16BE, HLAinteger16LE, HLAoctetPairBE, HLAoctetPairLE {
    private final Supplier<Short> value;

    OfShort(hla.rti1516e.encoding.DataElement element, Supplier<Short> value) {
      super(element);
      this.value = value;
    }

    @Override
    public short getValue() {
      return value.get();
    }
  }

  static final class OfInt extends Element implements HLAinteger32BE, HLAinteger32LE {
    private final Supplier<Integer> value;

    OfInt(hla.rti1516e.encoding.DataElement element, Supplier<Integer> value) {
      super(element);
      this.value = value;
    }

    @Override
    public int getValue() {
      return value.get();
    }
  }

  static final class OfLong extends Element implements HLAinteger64BE, HLAinteger64LE {
    private final Supplier<Long> value;

    OfLong(hla.rti1516e.encoding.DataElement element, Supplier<Long> value) {
      super(element);
      this.value = value;
    }

    @Override
    public long getValue() {
      return value.get();
    }
  }

  static final class OfFloat extends Element implements HLAfloat32BE, HLAfloat32LE {
    private final Supplier<Float> value;

    OfFloat(hla.rti1516e.encoding.DataElement element, Supplier<Float> value) {
      super(element);
      this.value = value;
    }

    @Override
    public float getValue() {
      return value.get();
    }
  }

  static final class OfDouble extends Element implements HLAfloat64BE, HLAfloat64LE {
    private final Supplier<Double> value;

    OfDouble(hla.rti1516e.encoding.DataElement element, Supplier<Double> value) {
      super(element);
      this.value = value;
    }

    @Override
    public double getValue() {
      return value.get();
    }
  }

  static final class OfBoolean extends Element implements HLAboolean {
    private final Supplier<Boolean> value;

    OfBoolean(hla.rti1516e.encoding.DataElement element, Supplier<Boolean> value) {
      super(element);
      this.value = value;
    }

    @Override
    public boolean getValue() {
      return value.get();
    }
  }

  static final class OfString extends Element implements HLAASCIIstring, HLAunicodeString {
    private final Supplier<String> value;

    OfString(hla.rti1516e.encoding.DataElement element, Supplier<String> value) {
      super(element);
      this.value = value;
    }

    @Override
    public String getValue() {
      return value.get();
    }
  }

  static final class OfBytes extends Element implements HLAopaqueData, HLAhandle, HLAlogicalTime {
    private final hla.rti1516e.encoding.HLAopaqueData data;

    OfBytes(hla.rti1516e.encoding.HLAopaqueData data) {
      super(data);
      this.data = data;
    }

    @Override
    public byte[] getValue() {
      return data.getValue();
    }

    @Override
    public byte get(int index) {
      return data.get(index);
    }

    @Override
    public int size() {
      return data.size();
    }

    @Override
    public Iterator<Byte> iterator() {
      return data.iterator();
    }
  }

  /** A record or an array. */
  static final class OfMembers extends Element implements HLAfixedRecord, HLAvariableArray {
    private final Consumer<Member> append;
    private final IntFunction<Object> member;
    private final Supplier<Integer> size;

    OfMembers(
        hla.rti1516e.encoding.DataElement row,
        Consumer<Member> append,
        IntFunction<Object> member,
        Supplier<Integer> size) {
      super(row);
      this.append = append;
      this.member = member;
      this.size = size;
    }

    @Override
    public void add(DataElement field) {
      append.accept(new Member(field));
    }

    @Override
    public void addElement(DataElement element) {
      add(element);
    }

    @Override
    public DataElement get(int index) {
      return ((Member) member.apply(index)).element();
    }

    @Override
    public int size() {
      return size.get();
    }

    @Override
    public Iterator<DataElement> iterator() {
      return IntStream.range(0, size()).mapToObj(this::get).iterator();
    }
  }

  /** A 2000 element, perhaps the federate's own, inside a 2010 record or array, which aligns it. */
  record Member(DataElement element) implements hla.rti1516e.encoding.DataElement {
    @Override
    public int getOctetBoundary() {
      return element.getOctetBoundary();
    }

    @Override
    public int getEncodedLength() {
      return element.getEncodedLength();
    }

    @Override
    public byte[] toByteArray() {
      return element.toByteArray();
    }

    @Override
    public void encode(hla.rti1516e.encoding.ByteWrapper out) {
      out.put(toByteArray());
    }

    @Override
    public void decode(byte[] bytes) {
      element.decode(new ByteWrapper(bytes));
    }

    @Override
    public void decode(hla.rti1516e.encoding.ByteWrapper in) {
      ByteWrapper rest = new ByteWrapper(in.array(), in.getPos());
      element.decode(rest);
      in.advance(rest.getPos() - in.getPos());
    }
  }
}
