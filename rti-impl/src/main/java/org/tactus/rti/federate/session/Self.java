package org.tactus.rti.federate.session;

import hla.rti1516e.exceptions.RTIexception;
import java.util.EnumSet;
import java.util.Set;
import org.tactus.fom.model.ObjectModel;
import org.tactus.fom.model.Switch;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.interest.Subscriptions;

/** A joined federate: who it is, and what every service group needs to work for it. */
public record Self(
    int id,
    String name,
    Channel channel,
    Inbox inbox,
    Handles handles,
    TimeType timeType,
    Set<Switch> switches,
    Subscriptions subscriptions,
    Tallies tallies) {

  public static Self of(int id, String name, Channel channel, Handles handles, TimeType timeType) {
    Set<Switch> switches = EnumSet.allOf(Switch.class);
    switches.removeIf(which -> !handles.model().switches().isOn(which));
    return new Self(
        id,
        name,
        channel,
        new Inbox(channel),
        handles,
        timeType,
        switches,
        new Subscriptions(),
        new Tallies());
  }

  public ObjectModel model() {
    return handles.model();
  }

  public boolean isOn(Switch which) {
    return switches.contains(which);
  }

  public void set(Switch which, boolean on) {
    if (on) {
      switches.add(which);
    } else {
      switches.remove(which);
    }
  }

  /** Makes a rare call, and waits until the executive has carried it out. */
  public void call(Record request) throws RTIexception {
    channel.call(request);
  }
}
