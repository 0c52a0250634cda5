package org.tactus.rti.adapter;

import hla.rti1516.AttributeHandle;
import hla.rti1516.AttributeHandleSet;
import hla.rti1516.AttributeHandleValueMap;
import hla.rti1516.AttributeRegionAssociation;
import hla.rti1516.AttributeSetRegionSetPairList;
import hla.rti1516.DimensionHandleSet;
import hla.rti1516.FederateAmbassador;
import hla.rti1516.FederateHandle;
import hla.rti1516.InteractionClassHandle;
import hla.rti1516.MobileFederateServices;
import hla.rti1516.ObjectClassHandle;
import hla.rti1516.ParameterHandleValueMap;
import hla.rti1516.RTIambassador;
import hla.rti1516.RTIexception;
import hla.rti1516.RangeBounds;
import hla.rti1516.RegionHandle;
import hla.rti1516.RegionHandleSet;
import hla.rti1516.ResignAction;
import java.net.URL;
import org.portico.impl.hla1516.types.DoubleTime;
import org.portico.impl.hla1516.types.DoubleTimeFactory;
import org.portico.impl.hla1516.types.DoubleTimeInterval;
import org.portico.impl.hla1516.types.DoubleTimeIntervalFactory;
import org.tactus.rti.hla2000.Hla2000RtiFactory;

/** An IEEE 1516-2000 federate. */
@SuppressWarnings("unchecked") // The standard's region and dimension sets are raw.
public final class Member2000 extends Member {
  public final RTIambassador rti =
      watched(RTIambassador.class, new Hla2000RtiFactory(stage.settings).getRtiAmbassador());
  public final FederateAmbassador ears = ears(FederateAmbassador.class);
  public FederateHandle handle;

  public Member2000(Stage stage) {
    super(stage);
  }

  public ObjectClassHandle tank() throws RTIexception {
    return rti.getObjectClassHandle("Tank");
  }

  public InteractionClassHandle shot() throws RTIexception {
    return rti.getInteractionClassHandle("Shot");
  }

  public AttributeHandle attribute(String name) throws RTIexception {
    return rti.getAttributeHandle(tank(), name);
  }

  public AttributeHandleSet attributes(String name) throws RTIexception {
    AttributeHandleSet set = rti.getAttributeHandleSetFactory().create();
    set.add(attribute(name));
    return set;
  }

  public AttributeHandleValueMap values(String name, byte[] value) throws RTIexception {
    AttributeHandleValueMap values = rti.getAttributeHandleValueMapFactory().create(1);
    values.put(attribute(name), value);
    return values;
  }

  public ParameterHandleValueMap target(byte[] value) throws RTIexception {
    ParameterHandleValueMap values = rti.getParameterHandleValueMapFactory().create(1);
    values.put(rti.getParameterHandle(shot(), "Target"), value);
    return values;
  }

  public RegionHandleSet regions(long lower, long upper) throws RTIexception {
    DimensionHandleSet dimensions = rti.getDimensionHandleSetFactory().create();
    dimensions.add(rti.getDimensionHandle("Geo.X"));
    RegionHandle region = rti.createRegion(dimensions);
    rti.setRangeBounds(region, rti.getDimensionHandle("Geo.X"), new RangeBounds(lower, upper));
    RegionHandleSet regions = rti.getRegionHandleSetFactory().create();
    regions.add(region);
    rti.commitRegionModifications(regions);
    return regions;
  }

  public AttributeSetRegionSetPairList positionIn(RegionHandleSet regions) throws RTIexception {
    AttributeSetRegionSetPairList pairs = rti.getAttributeSetRegionSetPairListFactory().create(1);
    pairs.add(new AttributeRegionAssociation(attributes("Position"), regions));
    return pairs;
  }

  @Override
  public void create(URL model) throws RTIexception {
    rti.createFederationExecution(stage.federation, model);
  }

  @Override
  public void join() throws RTIexception {
    handle =
        rti.joinFederationExecution(
            "middle",
            stage.federation,
            ears,
            new MobileFederateServices(new DoubleTimeFactory(), new DoubleTimeIntervalFactory()));
  }

  @Override
  protected void evoke(double seconds) throws RTIexception {
    rti.evokeMultipleCallbacks(seconds, 1);
  }

  @Override
  public void resign() throws RTIexception {
    rti.resignFederationExecution(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
    joined = false;
  }

  @Override
  protected void destroy() throws RTIexception {
    rti.destroyFederationExecution(stage.federation);
  }

  @Override
  protected void registerPoint(String label) throws RTIexception {
    rti.registerFederationSynchronizationPoint(label, null);
  }

  @Override
  public void declare(long x) throws RTIexception {
    rti.publishObjectClassAttributes(tank(), attributes("Fuel"));
    rti.subscribeObjectClassAttributes(tank(), attributes("Fuel"));
    rti.publishInteractionClass(shot());
    rti.subscribeInteractionClassWithRegions(shot(), regions(x, x + 10));
  }

  @Override
  public void enableTime() throws Exception {
    rti.enableTimeRegulation(new DoubleTimeInterval(1));
    hears("timeRegulationEnabled");
    rti.enableTimeConstrained();
    hears("timeConstrainedEnabled");
  }

  @Override
  protected void requestAdvance(double time) throws RTIexception {
    rti.timeAdvanceRequest(new DoubleTime(time));
  }

  @Override
  protected void registerTank(String name) throws Exception {
    rti.reserveObjectInstanceName(name);
    hears("objectInstanceNameReservationSucceeded");
    rti.registerObjectInstance(tank(), name);
  }

  @Override
  protected void updateFuel(String tank, byte[] value, double time) throws RTIexception {
    rti.updateAttributeValues(
        rti.getObjectInstanceHandle(tank), values("Fuel", value), TAG, new DoubleTime(time));
  }

  @Override
  protected void shoot(long x, byte[] target, double time) throws RTIexception {
    rti.sendInteractionWithRegions(
        shot(), target(target), regions(x, x + 1), TAG, new DoubleTime(time));
  }

  @Override
  protected void acquireFuel(String tank) throws RTIexception {
    rti.attributeOwnershipAcquisition(rti.getObjectInstanceHandle(tank), attributes("Fuel"), TAG);
  }

  @Override
  protected void releaseFuel(String tank) throws RTIexception {
    rti.attributeOwnershipDivestitureIfWanted(
        rti.getObjectInstanceHandle(tank), attributes("Fuel"));
  }
}
