package org.tactus.rti.recording;

import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.LogicalTimeFactoryFactory;
import hla.rti1516e.exceptions.CouldNotDecode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.InteractionClass;
import org.tactus.fom.model.Member;
import org.tactus.fom.model.ObjectClass;
import org.tactus.fom.model.ObjectModel;
import org.tactus.fom.omt.Delivery;
import org.tactus.fom.read.ModuleReader;
import org.tactus.fom.value.ValueText;

/** Prints a recording, one line for each event, with values decoded by the FOM's datatypes. */
public final class Dump {
  private final Consumer<String> out;
  private final @Nullable LogicalTimeFactory<?, ?> times;
  private final Map<String, String> classes = new HashMap<>();
  private ObjectModel model;
  private ValueText values;

  private Dump(Event.Start start, Consumer<String> out) {
    this.out = out;
    times = LogicalTimeFactoryFactory.getLogicalTimeFactory(start.timeImplementation());
    model =
        new ObjectModel(ModuleReader.standardMim().tables(), ModuleReader.standardMim(), List.of());
    values = new ValueText(model);
  }

  /** Passes the lines of a recording to a consumer, up to its end or its cut. */
  public static Outcome print(Path file, Consumer<String> out) throws RecordingException {
    try (EventReader reader = new EventReader(file, Files.size(file))) {
      Event.Start start = reader.start();
      Dump dump = new Dump(start, out);
      dump.print(0, start);
      long messages = 0;
      for (Event event = reader.next(); event != null; event = reader.next()) {
        dump.learn(event);
        dump.print(reader.elapsedMs(), event);
        messages += event instanceof Event.Message ? 1 : 0;
      }
      return new Outcome(messages, reader.cut());
    } catch (IOException e) {
      throw RecordingException.of("Cannot read " + file, e);
    }
  }

  private void learn(Event event) throws RecordingException {
    if (event instanceof Event.Model next) {
      model = Models.parse(next.xml());
      values = new ValueText(model);
    } else if (event instanceof Event.Discovery discovery) {
      classes.put(discovery.instance(), discovery.objectClass());
    }
  }

  private void print(long elapsedMs, Event event) {
    out.accept(
        String.format(
            Locale.ROOT, "%9.3f %s", elapsedMs / 1000.0, ValueText.printable(describe(event))));
  }

  private String describe(Event event) {
    if (event instanceof Event.Message message) {
      return describeMessage(message);
    } else if (event instanceof Event.Start start) {
      return "start "
          + ValueText.quote(start.federation())
          + " with "
          + start.timeImplementation()
          + " on "
          + Instant.ofEpochMilli(start.epochMs());
    } else if (event instanceof Event.Model) {
      return "model of "
          + model.objectClasses().stream().filter(Models::carriesTraffic).count()
          + " object and "
          + model.interactionClasses().stream().filter(Models::carriesTraffic).count()
          + " interaction classes";
    } else if (event instanceof Event.Discovery discovery) {
      return "register "
          + ValueText.quote(discovery.instance())
          + " as "
          + withoutRoot(discovery.objectClass());
    } else if (event instanceof Event.Retraction retraction) {
      return "retract " + retraction.id();
    } else if (event instanceof Event.Announcement announcement) {
      return "announce " + ValueText.quote(announcement.label()) + tag(announcement.tag());
    } else if (event instanceof Event.Synchronization synchronization) {
      return "synchronized " + ValueText.quote(synchronization.label());
    }
    return "end: " + ((Event.End) event).reason();
  }

  private String describeMessage(Event.Message message) {
    StringBuilder line =
        new StringBuilder(
            switch (message.kind()) {
              case UPDATE -> "update " + ValueText.quote(message.subject());
              case INTERACTION -> "send " + withoutRoot(message.subject());
              case DELETION -> "delete " + ValueText.quote(message.subject());
            });
    Event.Stamp stamp = message.stamp();
    if (!stamp.time().isEmpty()) {
      line.append(" at ")
          .append(time(stamp.time()))
          .append(stamp.ordered() ? "" : " in receive order");
    }
    if (!message.sender().name().isEmpty()) {
      line.append(" from ").append(ValueText.quote(message.sender().name()));
    }
    if (message.kind() != Event.Kind.DELETION
        && !message.transportation().equals(Delivery.RELIABLE)) {
      line.append(" by ").append(message.transportation());
    }
    line.append(tag(message.tag()));
    message
        .values()
        .forEach(
            (name, value) ->
                line.append(' ')
                    .append(name)
                    .append('=')
                    .append(values.of(dataType(message, name), value.array())));
    return stamp.id().isEmpty() ? line.toString() : line + " # " + stamp.id();
  }

  private String dataType(Event.Message message, String name) {
    Member member;
    if (message.kind() == Event.Kind.INTERACTION) {
      InteractionClass type = model.interactionClass(message.subject());
      member = type == null ? null : type.parameter(name);
    } else {
      ObjectClass type = model.objectClass(classes.getOrDefault(message.subject(), ""));
      member = type == null ? null : type.attribute(name);
    }
    return member == null ? "" : member.dataType();
  }

  private String time(Bytes encoded) {
    try {
      return times == null
          ? encoded.toString()
          : Timetable.text(times.decodeTime(encoded.array(), 0));
    } catch (CouldNotDecode e) {
      return encoded.toString();
    }
  }

  private static String tag(Bytes tag) {
    return tag.isEmpty() ? "" : " tag " + tag;
  }

  private static String withoutRoot(String path) {
    return path.substring(path.indexOf('.') + 1);
  }
}
