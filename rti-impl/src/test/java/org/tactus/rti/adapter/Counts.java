package org.tactus.rti.adapter;

import hla.rti.LogicalTime;
import hla.rti.LogicalTimeFactory;
import hla.rti.LogicalTimeInterval;
import hla.rti.LogicalTimeIntervalFactory;
import hla.rti.MobileFederateServices;
import hla.rti.jlc.EncodingHelpers;
import org.portico.impl.hla13.types.DoubleTime;
import org.portico.impl.hla13.types.DoubleTimeInterval;

/** An HLA 1.3 time type that counts whole ticks in four bytes, as neither standard type does. */
public final class Counts {
  public static final MobileFederateServices FACTORIES =
      new MobileFederateServices(new IntTimes(), new IntSpans());

  private Counts() {}

  public static final class Count extends DoubleTime {

    public Count(double ticks) {
      super(ticks);
    }

    @Override
    public int encodedLength() {
      return Integer.BYTES;
    }

    @Override
    public void encode(byte[] buffer, int offset) {
      EncodingHelpers.encodeInt((int) getTime(), buffer, offset);
    }

    @Override
    public void setFinal() {
      setTime(Integer.MAX_VALUE);
    }

    @Override
    public LogicalTimeInterval subtract(LogicalTime other) {
      return new Span(getTime() - ((Count) other).getTime());
    }
  }

  public static final class Span extends DoubleTimeInterval {

    public Span(double ticks) {
      super(ticks);
    }

    @Override
    public int encodedLength() {
      return Integer.BYTES;
    }

    @Override
    public void encode(byte[] buffer, int offset) {
      EncodingHelpers.encodeInt((int) getInterval(), buffer, offset);
    }

    @Override
    public void setEpsilon() {
      setInterval(1);
    }
  }

  public static final class IntTimes implements LogicalTimeFactory {
    @Override
    public LogicalTime makeInitial() {
      return new Count(0);
    }

    @Override
    public LogicalTime decode(byte[] buffer, int offset) {
      return new Count(EncodingHelpers.decodeInt(buffer, offset));
    }
  }

  public static final class IntSpans implements LogicalTimeIntervalFactory {
    @Override
    public LogicalTimeInterval makeZero() {
      return new Span(0);
    }

    @Override
    public LogicalTimeInterval decode(byte[] buffer, int offset) {
      return new Span(EncodingHelpers.decodeInt(buffer, offset));
    }
  }
}
