package org.tactus.rti.federate.session;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.wire.FrameReader;
import org.tactus.rti.wire.FrameWriter;
import org.tactus.rti.wire.RecordCodec;
import org.tactus.rti.wire.sbe.Exchange;

/** The notices that wait to become callbacks, and the table of what each kind of notice does. */
public final class Inbox {
  /** A guess at the memory that a queued message takes beyond its bytes. */
  private static final int OVERHEAD = 192;

  private record Kind<N extends Record>(Class<N> type, BiConsumer<N, Integer> arrive) {
    void read(FrameReader reader, @Nullable TimeType timeType) {
      arrive.accept(reader.control(type, timeType), reader.frame().capacity());
    }

    void post(Record notice) {
      arrive.accept(type.cast(notice), 0);
    }
  }

  private static final class Notice<N extends Record> extends Pending {
    private final N notice;
    private final Effect<N> effect;

    Notice(N notice, Effect<N> effect) {
      this.notice = notice;
      this.effect = effect;
    }

    @Override
    protected @Nullable Callback prepare() {
      return effect.apply(notice);
    }

    @Override
    public byte[] frame(FrameWriter writer) {
      return writer.control(Exchange.ONE_WAY, notice).toBytes();
    }
  }

  /** What a notice does when its turn comes. */
  public interface Effect<N> {
    /** Returns null if the notice has been overtaken, or needs no callback. */
    @Nullable Callback apply(N notice);
  }

  private final Channel channel;
  private final Queue<Pending> notices = new ArrayDeque<>();
  private final Int2ObjectHashMap<Kind<?>> kinds = new Int2ObjectHashMap<>();
  private long bytes;

  public Inbox(Channel channel) {
    this.channel = channel;
  }

  /** Acts on a kind of notice as soon as it comes off the link, on whichever thread reads it. */
  public <N extends Record> void onArrival(Class<N> type, Consumer<N> action) {
    register(new Kind<>(type, (notice, length) -> action.accept(notice)));
  }

  /** Queues a kind of notice, and acts on it when the federate's callbacks get there. */
  public <N extends Record> void onDelivery(Class<N> type, Effect<N> effect) {
    register(
        new Kind<>(
            type,
            (notice, length) -> {
              Pending pending = new Notice<>(notice, effect);
              admit(pending, length);
              pending.enter(notices, pending);
            }));
  }

  /** Handles the control message that the reader is at, and says whether it is of a known kind. */
  public boolean receive(FrameReader reader, @Nullable TimeType timeType) {
    Kind<?> kind = kinds.get(reader.code());
    if (kind != null) {
      kind.read(reader, timeType);
    }
    return kind != null;
  }

  /** Handles a notice as if it had just arrived. */
  @NotInlined
  public void post(Record notice) {
    kinds.get(RecordCodec.code(notice.getClass())).post(notice);
  }

  /** Numbers an arrival, and counts its memory until it is taken. */
  public void admit(Pending pending, int length) {
    pending.admit(this, channel.nextArrival(), length + OVERHEAD);
    bytes += length + OVERHEAD;
  }

  public @Nullable Pending peek() {
    return notices.peek();
  }

  public int size() {
    return notices.size();
  }

  public List<Pending> notices() {
    return List.copyOf(notices);
  }

  /** About how much memory all that was admitted and not yet taken holds. */
  public long bytes() {
    return bytes;
  }

  void release(int weight) {
    bytes -= weight;
  }

  private void register(Kind<?> kind) {
    if (kinds.put(RecordCodec.code(kind.type()), kind) != null) {
      throw new IllegalStateException("the code of " + kind.type() + " is taken");
    }
  }
}
