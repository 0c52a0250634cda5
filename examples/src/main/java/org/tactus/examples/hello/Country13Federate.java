package org.tactus.examples.hello;

import hla.rti.ArrayIndexOutOfBounds;
import hla.rti.AttributeHandleSet;
import hla.rti.EventRetractionHandle;
import hla.rti.FederateInternalError;
import hla.rti.LogicalTime;
import hla.rti.RTIexception;
import hla.rti.ReflectedAttributes;
import hla.rti.SuppliedAttributes;
import hla.rti.jlc.EncodingHelpers;
import java.net.URL;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.portico.impl.hla13.types.DoubleTime;
import org.tactus.examples.federate.Hla13Federate;
import org.tactus.examples.federate.Seat;
import org.tactus.examples.launch.Child;

/** {@link CountryFederate} in HLA 1.3. */
final class Country13Federate extends Hla13Federate {
  private static final URL FED =
      Objects.requireNonNull(Country13Federate.class.getResource("World.fed"));

  private final Map<String, Long> world = new TreeMap<>();
  private final Map<Integer, String> names = new HashMap<>();
  private final Country country;
  private final int countries;
  private final int population;

  private Country13Federate(Country country) throws RTIexception {
    super(Seat.forRole("World", country));
    this.country = country;
    join("Country", FED);
    countries = rti.getObjectClassHandle("Country");
    population = rti.getAttributeHandle("Population", countries);
  }

  /** Takes the country and the number of years. */
  public static void main(String[] args) throws RTIexception {
    new Country13Federate(Country.valueOf(args[0])).run(Integer.parseInt(args[1]));
  }

  private void run(int years) throws RTIexception {
    AttributeHandleSet attributes = factory.createAttributeHandleSet();
    attributes.add(population);
    rti.publishObjectClass(countries, attributes);
    rti.subscribeObjectClassAttributes(countries, attributes);
    // In 1.3 a name needs no reservation.
    int self = rti.registerObjectInstance(countries, country.title);
    enableTime(1);
    meet("start");

    for (int year = 1; year <= years; year++) {
      world.put(country.title, country.populationIn(year));
      SuppliedAttributes update = factory.createSuppliedAttributes();
      update.add(population, EncodingHelpers.encodeLong(country.populationIn(year)));
      rti.updateAttributeValues(self, update, NO_TAG, new DoubleTime(year));
      stepTo(year);
      System.out.println("year " + year + " " + world);
    }

    meet("end");
    leave();
    Child.report(world.values().stream().mapToLong(Long::longValue).sum());
  }

  @Override
  public void discoverObjectInstance(int instance, int objectClass, String name) {
    names.put(instance, name);
  }

  @Override
  public void reflectAttributeValues(
      int instance,
      ReflectedAttributes update,
      byte[] tag,
      LogicalTime time,
      EventRetractionHandle retraction)
      throws FederateInternalError {
    try {
      world.put(
          Objects.requireNonNull(names.get(instance)),
          EncodingHelpers.decodeLong(update.getValue(0)));
    } catch (ArrayIndexOutOfBounds e) {
      throw new FederateInternalError("An update came with no value: " + e);
    }
  }
}
