package org.tactus.rti.wire;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.clock.TimeType;

/**
 * Encodes records component by component, in order and little-endian, for rare messages and saves.
 * The reader names the type, so bytes can never choose a class. No component is ever null.
 */
@SuppressWarnings("EnumOrdinal")
public final class RecordCodec {
  private interface Writer {
    void write(Output out, Object value);
  }

  private interface Reader {
    Object read(Input in);
  }

  private record Codec(Writer writer, Reader reader) {}

  private static final class Output {
    ByteBuffer bytes = ByteBuffer.allocate(128).order(ByteOrder.LITTLE_ENDIAN);

    ByteBuffer room(int count) {
      if (bytes.remaining() < count) {
        int size = Math.addExact(bytes.position(), Math.max(count, bytes.position() / 2 + 64));
        bytes = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN).put(bytes.flip());
      }
      return bytes;
    }

    void counted(byte[] value) {
      room(Integer.BYTES + value.length).putInt(value.length).put(value);
    }
  }

  private static final class Input {
    final ByteBuffer bytes;
    final @Nullable TimeType timeType;
    int itemsLeft;

    Input(byte[] bytes, @Nullable TimeType timeType, int maxItems) {
      this.bytes = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
      this.timeType = timeType;
      itemsLeft = maxItems;
    }

    int count() {
      int count = bytes.getInt();
      if (count < 0 || count > bytes.remaining()) {
        throw new IllegalArgumentException("a length of " + count + " runs past the end");
      }
      return count;
    }

    byte[] counted() {
      byte[] value = new byte[count()];
      bytes.get(value);
      return value;
    }

    TimeType time() {
      return Objects.requireNonNull(timeType, "a time outside a federation");
    }
  }

  private static final ClassValue<Codec> CODECS =
      new ClassValue<>() {
        @Override
        protected Codec computeValue(Class<?> type) {
          return type.isRecord() ? ofRecord(type) : ofScalar(type);
        }
      };

  private RecordCodec() {}

  /**
   * Tells message types apart on a link and in a save, so a record's name is part of the format.
   */
  public static int code(Class<? extends Record> type) {
    return type.getSimpleName().hashCode();
  }

  public static byte[] encode(Record value) {
    Output out = new Output();
    CODECS.get(value.getClass()).writer().write(out, value);
    return Arrays.copyOf(out.bytes.array(), out.bytes.position());
  }

  /**
   * Decodes a whole array.
   *
   * @param maxItems how many list elements it may hold in all, which bounds the memory it takes
   */
  public static <R extends Record> R decode(
      Class<R> type, byte[] bytes, @Nullable TimeType timeType, int maxItems) {
    Input in = new Input(bytes, timeType, maxItems);
    R value = type.cast(CODECS.get(type).reader().read(in));
    if (in.bytes.hasRemaining()) {
      throw new IllegalArgumentException("bytes follow the end of a " + type.getSimpleName());
    }
    return value;
  }

  private static Codec of(Type type) {
    if (!(type instanceof ParameterizedType generic)) {
      return CODECS.get((Class<?>) type);
    }
    Type raw = generic.getRawType();
    if (raw == List.class) {
      return ofList(of(generic.getActualTypeArguments()[0]));
    }
    return raw == Optional.class ? ofOptional(of(generic.getActualTypeArguments()[0])) : of(raw);
  }

  private static Codec ofList(Codec element) {
    return new Codec(
        (out, value) -> {
          List<?> list = (List<?>) value;
          out.room(Integer.BYTES).putInt(list.size());
          list.forEach(item -> element.writer().write(out, item));
        },
        in -> {
          int count = in.count();
          in.itemsLeft -= count;
          if (in.itemsLeft < 0) {
            throw new IllegalArgumentException("a message lists too many items");
          }
          List<Object> list = new ArrayList<>();
          for (int i = 0; i < count; i++) {
            list.add(element.reader().read(in));
          }
          return list;
        });
  }

  private static Codec ofOptional(Codec element) {
    return new Codec(
        (out, value) -> {
          Optional<?> optional = (Optional<?>) value;
          out.room(1).put((byte) (optional.isPresent() ? 1 : 0));
          optional.ifPresent(item -> element.writer().write(out, item));
        },
        in -> in.bytes.get() == 0 ? Optional.empty() : Optional.of(element.reader().read(in)));
  }

  private static Codec ofRecord(Class<?> type) {
    RecordComponent[] components = type.getRecordComponents();
    Codec[] codecs = new Codec[components.length];
    Method[] accessors = new Method[components.length];
    Class<?>[] types = new Class<?>[components.length];
    for (int i = 0; i < components.length; i++) {
      codecs[i] = of(components[i].getGenericType());
      accessors[i] = components[i].getAccessor();
      accessors[i].setAccessible(true);
      types[i] = components[i].getType();
    }
    Constructor<?> constructor = constructorOf(type, types);
    return new Codec(
        (out, value) -> {
          try {
            for (int i = 0; i < codecs.length; i++) {
              codecs[i].writer().write(out, accessors[i].invoke(value));
            }
          } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot read a " + type.getSimpleName(), e);
          }
        },
        in -> {
          Object[] values = new Object[codecs.length];
          Arrays.setAll(values, i -> codecs[i].reader().read(in));
          try {
            return constructor.newInstance(values);
          } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("not a valid " + type.getSimpleName(), e);
          }
        });
  }

  private static Constructor<?> constructorOf(Class<?> type, Class<?>[] components) {
    try {
      Constructor<?> constructor = type.getDeclaredConstructor(components);
      constructor.setAccessible(true);
      return constructor;
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException("a record without its constructor", e);
    }
  }

  private static Codec ofScalar(Class<?> type) {
    if (type == int.class || type == Integer.class) {
      return new Codec((out, v) -> out.room(4).putInt((Integer) v), in -> in.bytes.getInt());
    } else if (type == long.class || type == Long.class) {
      return new Codec((out, v) -> out.room(8).putLong((Long) v), in -> in.bytes.getLong());
    } else if (type == double.class) {
      return new Codec((out, v) -> out.room(8).putDouble((Double) v), in -> in.bytes.getDouble());
    } else if (type == boolean.class) {
      return new Codec(
          (out, v) -> out.room(1).put((byte) ((Boolean) v ? 1 : 0)), in -> in.bytes.get() != 0);
    } else if (type.isEnum()) {
      Object[] constants = type.getEnumConstants();
      return new Codec(
          (out, v) -> out.room(1).put((byte) ((Enum<?>) v).ordinal()),
          in -> constants[in.bytes.get()]);
    } else if (type == byte[].class) {
      return new Codec((out, v) -> out.counted((byte[]) v), Input::counted);
    } else if (type == String.class) {
      return new Codec(
          (out, v) -> out.counted(((String) v).getBytes(StandardCharsets.UTF_8)),
          in -> new String(in.counted(), StandardCharsets.UTF_8));
    } else if (type == BitSet.class) {
      return new Codec(
          (out, v) -> out.counted(((BitSet) v).toByteArray()), in -> BitSet.valueOf(in.counted()));
    } else if (type == LogicalTime.class) {
      return new Codec(
          (out, v) -> out.counted(TimeType.encode((LogicalTime<?, ?>) v)),
          in -> in.time().decodeTime(in.counted()));
    } else if (type == LogicalTimeInterval.class) {
      return new Codec(
          (out, v) -> out.counted(TimeType.encode((LogicalTimeInterval<?>) v)),
          in -> in.time().decodeInterval(in.counted()));
    }
    throw new IllegalArgumentException("no encoding for " + type);
  }
}
