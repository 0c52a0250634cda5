package org.tactus.rti.hla2000;

import hla.rti1516.LogicalTime;
import hla.rti1516.jlc.DataElementFactory;
import hla.rti1516.jlc.EncoderFactory;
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
import org.jspecify.annotations.Nullable;
import org.tactus.rti.encoding.StandardEncoderFactory;

/**
 * Makes the 2000 API's data elements. That API has no way to ask for one: construct it, or find it
 * with ServiceLoader.
 */
public final class Hla2000EncoderFactory implements EncoderFactory {
  private final StandardEncoderFactory standard = new StandardEncoderFactory();

  public Hla2000EncoderFactory() {}

  @Override
  public HLAASCIIchar createHLAASCIIchar() {
    return createHLAASCIIchar((byte) 0);
  }

  @Override
  public HLAASCIIchar createHLAASCIIchar(byte value) {
    var element = standard.createHLAASCIIchar(value);
    return new Element.OfByte(element, element::getValue);
  }

  @Override
  public HLAbyte createHLAbyte() {
    return createHLAbyte((byte) 0);
  }

  @Override
  public HLAbyte createHLAbyte(byte value) {
    var element = standard.createHLAbyte(value);
    return new Element.OfByte(element, element::getValue);
  }

  @Override
  public HLAoctet createHLAoctet() {
    return createHLAoctet((byte) 0);
  }

  @Override
  public HLAoctet createHLAoctet(byte value) {
    var element = standard.createHLAoctet(value);
    return new Element.OfByte(element, element::getValue);
  }

  @Override
  public HLAinteger16BE createHLAinteger16BE() {
    return createHLAinteger16BE((short) 0);
  }

  @Override
  public HLAinteger16BE createHLAinteger16BE(short value) {
    var element = standard.createHLAinteger16BE(value);
    return new Element.OfShort(element, element::getValue);
  }

  @Override
  public HLAinteger16LE createHLAinteger16LE() {
    return createHLAinteger16LE((short) 0);
  }

  @Override
  public HLAinteger16LE createHLAinteger16LE(short value) {
    var element = standard.createHLAinteger16LE(value);
    return new Element.OfShort(element, element::getValue);
  }

  @Override
  public HLAoctetPairBE createHLAoctetPairBE() {
    return createHLAoctetPairBE((short) 0);
  }

  @Override
  public HLAoctetPairBE createHLAoctetPairBE(short value) {
    var element = standard.createHLAoctetPairBE(value);
    return new Element.OfShort(element, element::getValue);
  }

  @Override
  public HLAoctetPairLE createHLAoctetPairLE() {
    return createHLAoctetPairLE((short) 0);
  }

  @Override
  public HLAoctetPairLE createHLAoctetPairLE(short value) {
    var element = standard.createHLAoctetPairLE(value);
    return new Element.OfShort(element, element::getValue);
  }

  @Override
  public HLAinteger32BE createHLAinteger32BE() {
    return createHLAinteger32BE(0);
  }

  @Override
  public HLAinteger32BE createHLAinteger32BE(int value) {
    var element = standard.createHLAinteger32BE(value);
    return new Element.OfInt(element, element::getValue);
  }

  @Override
  public HLAinteger32LE createHLAinteger32LE() {
    return createHLAinteger32LE(0);
  }

  @Override
  public HLAinteger32LE createHLAinteger32LE(int value) {
    var element = standard.createHLAinteger32LE(value);
    return new Element.OfInt(element, element::getValue);
  }

  @Override
  public HLAinteger64BE createHLAinteger64BE() {
    return createHLAinteger64BE(0);
  }

  @Override
  public HLAinteger64BE createHLAinteger64BE(long value) {
    var element = standard.createHLAinteger64BE(value);
    return new Element.OfLong(element, element::getValue);
  }

  @Override
  public HLAinteger64LE createHLAinteger64LE() {
    return createHLAinteger64LE(0);
  }

  @Override
  public HLAinteger64LE createHLAinteger64LE(long value) {
    var element = standard.createHLAinteger64LE(value);
    return new Element.OfLong(element, element::getValue);
  }

  @Override
  public HLAfloat32BE createHLAfloat32BE() {
    return createHLAfloat32BE(0);
  }

  @Override
  public HLAfloat32BE createHLAfloat32BE(float value) {
    var element = standard.createHLAfloat32BE(value);
    return new Element.OfFloat(element, element::getValue);
  }

  @Override
  public HLAfloat32LE createHLAfloat32LE() {
    return createHLAfloat32LE(0);
  }

  @Override
  public HLAfloat32LE createHLAfloat32LE(float value) {
    var element = standard.createHLAfloat32LE(value);
    return new Element.OfFloat(element, element::getValue);
  }

  @Override
  public HLAfloat64BE createHLAfloat64BE() {
    return createHLAfloat64BE(0);
  }

  @Override
  public HLAfloat64BE createHLAfloat64BE(double value) {
    var element = standard.createHLAfloat64BE(value);
    return new Element.OfDouble(element, element::getValue);
  }

  @Override
  public HLAfloat64LE createHLAfloat64LE() {
    return createHLAfloat64LE(0);
  }

  @Override
  public HLAfloat64LE createHLAfloat64LE(double value) {
    var element = standard.createHLAfloat64LE(value);
    return new Element.OfDouble(element, element::getValue);
  }

  @Override
  public HLAboolean createHLAboolean() {
    return createHLAboolean(false);
  }

  @Override
  public HLAboolean createHLAboolean(boolean value) {
    var element = standard.createHLAboolean(value);
    return new Element.OfBoolean(element, element::getValue);
  }

  @Override
  public HLAASCIIstring createHLAASCIIstring() {
    return createHLAASCIIstring("");
  }

  @Override
  public HLAASCIIstring createHLAASCIIstring(String value) {
    var element = standard.createHLAASCIIstring(value);
    return new Element.OfString(element, element::getValue);
  }

  @Override
  public HLAunicodeString createHLAunicodeString() {
    return createHLAunicodeString("");
  }

  @Override
  public HLAunicodeString createHLAunicodeString(String value) {
    var element = standard.createHLAunicodeString(value);
    return new Element.OfString(element, element::getValue);
  }

  @Override
  public HLAopaqueData createHLAopaqueData() {
    return counted(new byte[0]);
  }

  @Override
  public HLAhandle createHLAhandle() {
    return counted(new byte[0]);
  }

  @Override
  public HLAlogicalTime createHLAlogicalTime() {
    return counted(new byte[0]);
  }

  @Override
  public HLAopaqueData createHLAopaqueData(byte[] value) {
    return counted(value);
  }

  @Override
  public HLAhandle createHLAhandle(byte[] value) {
    return counted(value);
  }

  @Override
  public HLAlogicalTime createHLAlogicalTime(LogicalTime time) {
    byte[] bytes = new byte[time.encodedLength()];
    time.encode(bytes, 0);
    return counted(bytes);
  }

  private Element.OfBytes counted(byte[] value) {
    return new Element.OfBytes(standard.createHLAopaqueData(value));
  }

  @Override
  public HLAfixedRecord createHLAfixedRecord() {
    var fields = standard.createHLAfixedRecord();
    return new Element.OfMembers(fields, fields::add, fields::get, fields::size);
  }

  @Override
  public HLAvariableArray createHLAvariableArray() {
    return array(null);
  }

  @Override
  public HLAvariableArray createHLAvariableArray(DataElementFactory factory) {
    return array(index -> new Element.Member(factory.createElement(index)));
  }

  private HLAvariableArray array(
      hla.rti1516e.encoding.@Nullable DataElementFactory<Element.Member> factory) {
    var elements = standard.<Element.Member>createHLAvariableArray(factory);
    return new Element.OfMembers(elements, elements::addElement, elements::get, elements::size);
  }
}
