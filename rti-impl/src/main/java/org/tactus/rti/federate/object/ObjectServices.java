package org.tactus.rti.federate.object;

import org.tactus.rti.federate.declaration.Publications;
import org.tactus.rti.federate.session.Self;
import org.tactus.rti.federate.time.Stamps;
import org.tactus.rti.federate.time.Timeline;

/** The pieces of one federate's object management, wired together. */
public record ObjectServices(
    KnownInstances known,
    ConveyedRegions conveyed,
    Receiver receiver,
    RegistrationServices registration,
    SendServices sending,
    ValueServices values,
    CarriageServices carriage) {

  public static ObjectServices of(
      Self self, Timeline timeline, Stamps stamps, Publications publications) {
    KnownInstances known = new KnownInstances(self, timeline, stamps);
    ConveyedRegions conveyed = new ConveyedRegions();
    return new ObjectServices(
        known,
        conveyed,
        new Receiver(self, timeline, known, conveyed),
        new RegistrationServices(self, publications, known),
        new SendServices(self, publications, known, stamps),
        new ValueServices(self, known),
        new CarriageServices(self, publications, known));
  }
}
