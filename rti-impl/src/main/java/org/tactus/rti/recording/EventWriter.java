package org.tactus.rti.recording;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** Writes events in the {@link Format}. Each starts with its type and its wall-clock offset. */
final class EventWriter implements Closeable {
  private final DataOutputStream file;
  private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
  private final DataOutputStream frame = new DataOutputStream(buffer);
  private final Map<String, Integer> names = new HashMap<>();

  EventWriter(OutputStream out) throws IOException {
    file = new DataOutputStream(new BufferedOutputStream(out, 1 << 16));
    file.writeBytes(Format.MAGIC);
    file.writeShort(Format.VERSION);
  }

  void write(long elapsedMs, Event event) throws IOException {
    buffer.reset();
    frame.writeLong(elapsedMs);
    writeBody(event);
    byte[] bytes = buffer.toByteArray();
    file.writeInt(bytes.length);
    file.write(bytes);
    file.writeInt(Format.checksum(bytes));
  }

  private void writeBody(Event event) throws IOException {
    if (event instanceof Event.Message message) {
      writeMessage(message);
    } else if (event instanceof Event.Start start) {
      type(Format.START).text(start.federation()).text(start.timeImplementation());
      frame.writeLong(start.epochMs());
    } else if (event instanceof Event.Model model) {
      type(Format.MODEL).text(model.xml());
    } else if (event instanceof Event.Discovery discovery) {
      type(Format.DISCOVERY).name(discovery.instance()).name(discovery.objectClass());
    } else if (event instanceof Event.Retraction retraction) {
      type(Format.RETRACTION).text(retraction.id());
    } else if (event instanceof Event.Announcement announcement) {
      type(Format.ANNOUNCEMENT).text(announcement.label()).bytes(announcement.tag());
    } else if (event instanceof Event.Synchronization synchronization) {
      type(Format.SYNCHRONIZATION).text(synchronization.label());
    } else if (event instanceof Event.End end) {
      type(Format.END).text(end.reason());
    }
  }

  private void writeMessage(Event.Message message) throws IOException {
    type(
        switch (message.kind()) {
          case UPDATE -> Format.UPDATE;
          case INTERACTION -> Format.INTERACTION;
          case DELETION -> Format.DELETION;
        });
    name(message.subject());
    frame.writeInt(message.values().size());
    for (Map.Entry<String, Bytes> value : message.values().entrySet()) {
      name(value.getKey()).bytes(value.getValue());
    }
    bytes(message.tag()).name(message.transportation()).bytes(message.stamp().time());
    frame.writeBoolean(message.stamp().ordered());
    text(message.stamp().id()).name(message.sender().name()).bytes(message.sender().handle());
  }

  private EventWriter type(int type) throws IOException {
    frame.writeByte(type);
    return this;
  }

  private EventWriter name(String name) throws IOException {
    Integer number = names.get(name);
    frame.writeShort(number == null ? 0 : number);
    if (number == null && names.size() < Format.NUMBERED_NAMES) {
      names.put(name, names.size() + 1);
    }
    return number == null ? text(name) : this;
  }

  private EventWriter text(String text) throws IOException {
    return bytes(new Bytes(text.getBytes(StandardCharsets.UTF_8)));
  }

  private EventWriter bytes(Bytes bytes) throws IOException {
    frame.writeInt(bytes.array().length);
    frame.write(bytes.array());
    return this;
  }

  void flush() throws IOException {
    file.flush();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
