package org.tactus.rti.recording;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what {@link EventWriter} wrote, up to the end or to the first frame that is not whole. */
final class EventReader implements Closeable {
  private final Path path;
  private final DataInputStream file;
  private final long size;
  private final List<String> names = new ArrayList<>();
  private long position;
  private long elapsedMs;
  private boolean over;
  private @Nullable String cut;

  /** Opens a file, of which it reads at most so many bytes: a recording may still be growing. */
  EventReader(Path path, long size) throws IOException {
    this.path = path;
    this.size = size;
    file = new DataInputStream(new BufferedInputStream(Files.newInputStream(path), 1 << 16));
  }

  /** Checks the file's kind and version, and returns its first event. Call it first. */
  Event.Start start() throws IOException, RecordingException {
    byte[] head = file.readNBytes(Format.MAGIC.length() + Short.BYTES);
    position = head.length;
    String magic =
        new String(
            head, 0, Math.min(head.length, Format.MAGIC.length()), StandardCharsets.ISO_8859_1);
    if (!Format.MAGIC.startsWith(magic)) {
      throw new RecordingException(path + " is not a Tactus recording");
    }
    if (head.length == Format.MAGIC.length() + Short.BYTES) {
      int version = Short.toUnsignedInt(ByteBuffer.wrap(head).getShort(Format.MAGIC.length()));
      if (version != Format.VERSION) {
        throw new RecordingException(
            path
                + " has format version "
                + version
                + ", and this Tactus reads version "
                + Format.VERSION
                + "; use the Tactus that wrote it");
      }
    }
    if (next() instanceof Event.Start start) {
      return start;
    }
    throw new RecordingException(path + " is cut or damaged before its first event");
  }

  /** Returns the next event, or null after the last whole one. */
  @Nullable Event next() throws IOException {
    if (over) {
      return null;
    }
    long room = size - position - 2 * Integer.BYTES;
    int length = room < 0 ? 0 : file.readInt();
    if (length > room) {
      return stop("cut");
    }
    if (length <= 0) {
      return stop("damaged");
    }
    byte[] frame = file.readNBytes(length);
    if (file.readInt() != Format.checksum(frame)) {
      return stop("damaged");
    }
    try {
      ByteBuffer in = ByteBuffer.wrap(frame);
      elapsedMs = in.getLong();
      Event event = decode(in);
      position += length + 2L * Integer.BYTES;
      over = event instanceof Event.End;
      return event;
    } catch (BufferUnderflowException | IllegalArgumentException e) {
      return stop("damaged");
    }
  }

  private @Nullable Event stop(String how) {
    over = true;
    cut = "The recording is " + how + " after byte " + position + " of " + size;
    return null;
  }

  /** Returns how long after the start the last event that was read had happened. */
  long elapsedMs() {
    return elapsedMs;
  }

  /** Returns, once all is read, where the recording stops short; null if it is whole. */
  @Nullable String cut() {
    return cut;
  }

  private Event decode(ByteBuffer in) {
    int type = in.get();
    return switch (type) {
      case Format.START -> new Event.Start(text(in), text(in), in.getLong());
      case Format.MODEL -> new Event.Model(text(in));
      case Format.DISCOVERY -> new Event.Discovery(name(in), name(in));
      case Format.UPDATE -> message(Event.Kind.UPDATE, in);
      case Format.INTERACTION -> message(Event.Kind.INTERACTION, in);
      case Format.DELETION -> message(Event.Kind.DELETION, in);
      case Format.RETRACTION -> new Event.Retraction(text(in));
      case Format.ANNOUNCEMENT -> new Event.Announcement(text(in), bytes(in));
      case Format.SYNCHRONIZATION -> new Event.Synchronization(text(in));
      case Format.END -> new Event.End(text(in));
      default -> throw new IllegalArgumentException("event type " + type);
    };
  }

  private Event message(Event.Kind kind, ByteBuffer in) {
    String subject = name(in);
    Map<String, Bytes> values = new LinkedHashMap<>();
    for (int left = in.getInt(); left > 0; left--) {
      values.put(name(in), bytes(in));
    }
    return new Event.Message(
        kind,
        subject,
        values,
        bytes(in),
        name(in),
        new Event.Stamp(bytes(in), in.get() != 0, text(in)),
        new Event.Sender(name(in), bytes(in)));
  }

  private String name(ByteBuffer in) {
    int number = Short.toUnsignedInt(in.getShort());
    if (number > names.size()) {
      throw new IllegalArgumentException("name " + number);
    }
    if (number > 0) {
      return names.get(number - 1);
    }
    String name = text(in);
    if (names.size() < Format.NUMBERED_NAMES) {
      names.add(name);
    }
    return name;
  }

  private static String text(ByteBuffer in) {
    return new String(bytes(in).array(), StandardCharsets.UTF_8);
  }

  private static Bytes bytes(ByteBuffer in) {
    int length = in.getInt();
    if (length < 0 || length > in.remaining()) {
      throw new IllegalArgumentException("length " + length);
    }
    byte[] bytes = new byte[length];
    in.get(bytes);
    return new Bytes(bytes);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
