package org.tactus.examples.supplychain;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.FederateInternalError;
import hla.rti1516e.exceptions.RTIexception;
import java.net.URL;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tactus.examples.federate.Seat;
import org.tactus.examples.federate.TimedFederate;
import org.tactus.examples.federate.Values;
import org.tactus.examples.launch.Child;
import org.tactus.plus.RtiPlus;
import org.tactus.plus.RtiPlusAmbassador;
import org.tactus.plus.sharedstate.ReadMode;
import org.tactus.plus.sharedstate.SharedStateCounters;
import org.tactus.plus.sharedstate.SharedStateOptions;

/** A company as a federate. Every morning all four write their stock, and read each other's. */
@SuppressWarnings("rawtypes") // The standard's callbacks take a raw LogicalTime.
public final class CompanyFederate extends TimedFederate {
  private static final URL FOM =
      Objects.requireNonNull(CompanyFederate.class.getResource("SupplyChain.xml"));

  private record Handles(
      ObjectClassHandle stock,
      AttributeHandle level,
      InteractionClassHandle shipment,
      ParameterHandle stage,
      ParameterHandle units) {}

  private final RtiPlusAmbassador plus;
  private final Company company;
  private final Values values = new Values();
  private final Map<ObjectInstanceHandle, Integer> stages = new HashMap<>();
  private final long[] levels = new long[Company.STAGES];
  private @Nullable Handles handles;
  private boolean nameIsReserved;
  private int answers;

  private CompanyFederate(RtiPlusAmbassador plus, Seat seat, long seed) throws RTIexception {
    super(plus, seat);
    this.plus = plus;
    company = new Company(seat.index(), seed);
  }

  /** Takes the stage, the seed, the number of days, and the modes to run in, one after another. */
  public static void main(String[] args) throws RTIexception {
    for (String mode : Arrays.asList(args).subList(3, args.length)) {
      RtiPlusAmbassador plus =
          RtiPlus.wrap(newAmbassador(), SharedStateOptions.of(ReadMode.named(mode), "Stock.Level"));
      Seat seat = new Seat("SupplyChain-" + mode, Integer.parseInt(args[0]), Company.STAGES);
      String result =
          new CompanyFederate(plus, seat, Long.parseLong(args[1])).run(Integer.parseInt(args[2]));
      SharedStateCounters counters = plus.sharedStateCounters();
      Child.report(result + ";" + counters.reads() + ";" + counters.requestsSent());
    }
  }

  private String run(int days) throws RTIexception {
    String name = Company.NAMES.get(seat().index());
    join(name, FOM);
    Handles fom = declare();
    enableTime(Company.LEAD_TIME);
    rti.reserveObjectInstanceName(name);
    await(() -> nameIsReserved);
    ObjectInstanceHandle stock = rti.registerObjectInstance(fom.stock(), name);
    await(() -> stages.size() == Company.STAGES - 1);
    meet("ready");
    for (int day = 0; day < days; day++) {
      if (day > 0) {
        stepTo(day);
      }
      write(fom, stock);
      readOthers(fom);
      ship(fom, company.work(day, levels));
    }
    // The others may still have to read this company's last day.
    meet("done");
    leave();
    return company.result();
  }

  private Handles declare() throws RTIexception {
    ObjectClassHandle stock = rti.getObjectClassHandle("Stock");
    InteractionClassHandle shipment = rti.getInteractionClassHandle("Shipment");
    Handles fom =
        new Handles(
            stock,
            rti.getAttributeHandle(stock, "Level"),
            shipment,
            rti.getParameterHandle(shipment, "Stage"),
            rti.getParameterHandle(shipment, "Units"));
    handles = fom;
    rti.publishObjectClassAttributes(stock, level(fom));
    rti.subscribeObjectClassAttributes(stock, level(fom));
    rti.publishInteractionClass(shipment);
    rti.subscribeInteractionClass(shipment);
    return fom;
  }

  private AttributeHandleSet level(Handles fom) throws RTIexception {
    AttributeHandleSet attributes = rti.getAttributeHandleSetFactory().create();
    attributes.add(fom.level());
    return attributes;
  }

  /** The timestamp is today, which without RTI+ would need zero lookahead. */
  private void write(Handles fom, ObjectInstanceHandle stock) throws RTIexception {
    levels[seat().index()] = company.stock();
    AttributeHandleValueMap update = rti.getAttributeHandleValueMapFactory().create(1);
    update.put(fom.level(), values.of(company.stock()));
    rti.updateAttributeValues(stock, update, NO_TAG, time(now()));
  }

  private void readOthers(Handles fom) throws RTIexception {
    answers = 0;
    plus.requestClassAttributeValueUpdate(fom.stock(), level(fom), time(now()));
    await(() -> answers == stages.size());
  }

  private void ship(Handles fom, long units) throws RTIexception {
    if (units > 0) {
      ParameterHandleValueMap shipment = rti.getParameterHandleValueMapFactory().create(2);
      shipment.put(fom.stage(), values.of(seat().index() + 1L));
      shipment.put(fom.units(), values.of(units));
      rti.sendInteraction(fom.shipment(), shipment, NO_TAG, time(now() + Company.LEAD_TIME));
    }
  }

  @Override
  public void objectInstanceNameReservationSucceeded(String name) {
    nameIsReserved = true;
  }

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle instance, ObjectClassHandle type, String name) {
    stages.put(instance, Company.NAMES.indexOf(name));
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle instance,
      AttributeHandleValueMap answer,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType received,
      MessageRetractionHandle handle,
      SupplementalReflectInfo info)
      throws FederateInternalError {
    levels[Objects.requireNonNull(stages.get(instance))] =
        values.toLong(answer.get(Objects.requireNonNull(handles).level()));
    answers++;
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap shipment,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType received,
      MessageRetractionHandle handle,
      SupplementalReceiveInfo info)
      throws FederateInternalError {
    Handles fom = Objects.requireNonNull(handles);
    if (values.toLong(shipment.get(fom.stage())) == seat().index()) {
      company.receive(values.toLong(shipment.get(fom.units())));
    }
  }
}
