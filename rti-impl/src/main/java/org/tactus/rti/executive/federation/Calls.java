package org.tactus.rti.executive.federation;

import hla.rti1516e.exceptions.RTIexception;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.wire.FederationMessages.Done;
import org.tactus.rti.wire.FrameReader;
import org.tactus.rti.wire.RecordCodec;

/**
 * Which part handles which rare message.
 *
 * @param <C> who is calling
 */
public final class Calls<C> {
  /** Handles a message that returns nothing. */
  public interface Action<C, M> {
    void accept(C caller, M message) throws RTIexception;
  }

  /** Handles a message and returns its reply. */
  public interface Query<C, M> {
    Record answer(C caller, M message) throws RTIexception;
  }

  private record Entry<C, M extends Record>(Class<M> type, Query<C, M> query) {
    Record run(C caller, FrameReader reader, @Nullable TimeType timeType) throws RTIexception {
      return query.answer(caller, reader.control(type, timeType));
    }
  }

  private static final Done DONE = new Done();

  private final Int2ObjectHashMap<Entry<C, ?>> entries = new Int2ObjectHashMap<>();

  public <M extends Record> void on(Class<M> type, Action<C, M> action) {
    answer(
        type,
        (caller, message) -> {
          action.accept(caller, message);
          return DONE;
        });
  }

  public <M extends Record> void answer(Class<M> type, Query<C, M> query) {
    if (entries.put(RecordCodec.code(type), new Entry<>(type, query)) != null) {
      throw new IllegalStateException("the code of " + type + " is taken");
    }
  }

  public boolean handles(int code) {
    return entries.containsKey(code);
  }

  /** Runs the control message that the reader is at, and returns the reply. */
  public Record run(C caller, FrameReader reader, @Nullable TimeType timeType) throws RTIexception {
    Entry<C, ?> entry = entries.get(reader.code());
    if (entry == null) {
      throw new IllegalArgumentException("a message of the unknown type " + reader.code());
    }
    return entry.run(caller, reader, timeType);
  }
}
