package org.tactus.examples.hello;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.FederateInternalError;
import hla.rti1516e.exceptions.RTIexception;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.tactus.examples.federate.Seat;
import org.tactus.examples.federate.TimedFederate;
import org.tactus.examples.federate.Values;
import org.tactus.examples.launch.Child;

/** Publishes one country, and steps through the years with the others. */
@SuppressWarnings("rawtypes") // The standard's callbacks take a raw LogicalTime.
final class CountryFederate extends TimedFederate {
  private static final URL FOM =
      Objects.requireNonNull(CountryFederate.class.getResource("World.xml"));

  private final Values values = new Values();
  private final Map<String, Long> world = new TreeMap<>();
  private final Country country;
  private final ObjectClassHandle countries;
  private final AttributeHandle name;
  private final AttributeHandle population;

  private CountryFederate(Country country) throws RTIexception {
    super(newAmbassador(), Seat.forRole("World", country));
    this.country = country;
    join(country.title, FOM);
    countries = rti.getObjectClassHandle("Country");
    name = rti.getAttributeHandle(countries, "Name");
    population = rti.getAttributeHandle(countries, "Population");
  }

  /** Takes the country and the number of years. */
  public static void main(String[] args) throws RTIexception {
    new CountryFederate(Country.valueOf(args[0])).run(Integer.parseInt(args[1]));
  }

  private void run(int years) throws RTIexception {
    AttributeHandleSet attributes = rti.getAttributeHandleSetFactory().create();
    attributes.addAll(List.of(name, population));
    rti.publishObjectClassAttributes(countries, attributes);
    rti.subscribeObjectClassAttributes(countries, attributes);
    ObjectInstanceHandle self = rti.registerObjectInstance(countries);
    enableTime(1);
    meet("start");

    for (int year = 1; year <= years; year++) {
      world.put(country.title, country.populationIn(year));
      AttributeHandleValueMap update = rti.getAttributeHandleValueMapFactory().create(2);
      update.put(name, values.of(country.title));
      update.put(population, values.of(country.populationIn(year)));
      rti.updateAttributeValues(self, update, NO_TAG, time(year));

      // The grant comes only after every country's update for this year.
      stepTo(year);
      System.out.println("year " + year + " " + world);
    }

    meet("end");
    leave();
    Child.report(world.values().stream().mapToLong(Long::longValue).sum());
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle instance,
      AttributeHandleValueMap update,
      byte[] tag,
      OrderType sentOrder,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType receivedOrder,
      MessageRetractionHandle retraction,
      SupplementalReflectInfo info)
      throws FederateInternalError {
    world.put(values.toText(update.get(name)), values.toLong(update.get(population)));
  }
}
