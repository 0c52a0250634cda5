package org.tactus.rti.recording;

import java.util.Map;

/** One thing that the recorder saw. It holds names, as handles do not outlive an execution. */
sealed interface Event {
  /** The first event of every recording. */
  record Start(String federation, String timeImplementation, long epochMs) implements Event {}

  /** The FDD, as 1516-2010 XML. It comes before all traffic, and again whenever it grows. */
  record Model(String xml) implements Event {}

  record Discovery(String instance, String objectClass) implements Event {}

  /** An update, an interaction or a deletion. */
  record Message(
      Kind kind,
      String subject,
      Map<String, Bytes> values,
      Bytes tag,
      String transportation,
      Stamp stamp,
      Sender sender)
      implements Event {}

  record Retraction(String id) implements Event {}

  record Announcement(String label, Bytes tag) implements Event {}

  record Synchronization(String label) implements Event {}

  /** The last event of a recording that was not cut. */
  record End(String reason) implements Event {}

  /** The subject of an interaction is its class, and that of the others is their instance. */
  enum Kind {
    UPDATE,
    INTERACTION,
    DELETION
  }

  /**
   * A message's place in logical time.
   *
   * @param time the encoded timestamp, which is empty if there is none
   * @param ordered whether it was sent in timestamp order
   * @param id the name by which a retraction refers to it, which is empty if none can
   */
  record Stamp(Bytes time, boolean ordered, String id) {
    static final Stamp NONE = new Stamp(Bytes.NONE, false, "");
  }

  /** Who sent a message. The RTI orders equal timestamps by the handle. */
  record Sender(String name, Bytes handle) {
    static final Sender UNKNOWN = new Sender("", Bytes.NONE);
  }
}
