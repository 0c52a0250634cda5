package org.tactus.rti.adapter;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.net.URL;
import org.tactus.rti.handle.AttributeSet;
import org.tactus.rti.handle.AttributeValues;
import org.tactus.rti.handle.ParameterValues;
import org.tactus.rti.handle.RegionSet;
import org.tactus.rti.logicaltime.Float64TimeFactory;

/** An IEEE 1516-2010 federate. */
public final class Member2010 extends Member {
  public final RTIambassador rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
  private final HLAfloat64TimeFactory clock = new Float64TimeFactory();
  private ObjectClassHandle tanks;
  private InteractionClassHandle shots;
  private AttributeHandleSet fuel;

  public Member2010(Stage stage) throws RTIexception {
    super(stage);
    rti.connect(ears(FederateAmbassador.class), CallbackModel.HLA_EVOKED, stage.settings);
  }

  private RegionHandleSet strip(long from, long width) throws RTIexception {
    DimensionHandleSet geo = rti.getAvailableDimensionsForInteractionClass(shots);
    geo.remove(rti.getDimensionHandle("Geo.Y"));
    RegionHandleSet strip = new RegionSet();
    strip.add(rti.createRegion(geo));
    rti.setRangeBounds(
        strip.iterator().next(), geo.iterator().next(), new RangeBounds(from, from + width));
    rti.commitRegionModifications(strip);
    return strip;
  }

  @Override
  protected void create(URL model) throws RTIexception {
    rti.createFederationExecution(stage.federation, model);
  }

  @Override
  public void join() throws RTIexception {
    rti.joinFederationExecution("new", stage.federation);
    tanks = rti.getObjectClassHandle("HLAobjectRoot.Tank");
    shots = rti.getInteractionClassHandle("HLAinteractionRoot.Shot");
    fuel = new AttributeSet();
    fuel.add(rti.getAttributeHandle(tanks, "Fuel"));
  }

  @Override
  protected void evoke(double seconds) throws RTIexception {
    rti.evokeMultipleCallbacks(seconds, 1);
  }

  @Override
  protected void resign() throws RTIexception {
    rti.resignFederationExecution(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
  }

  @Override
  protected void destroy() throws RTIexception {
    rti.destroyFederationExecution(stage.federation);
  }

  @Override
  protected void registerPoint(String label) throws RTIexception {
    rti.registerFederationSynchronizationPoint(label, TAG);
  }

  @Override
  protected void declare(long x) throws RTIexception {
    rti.publishObjectClassAttributes(tanks, fuel);
    rti.subscribeObjectClassAttributes(tanks, fuel);
    rti.publishInteractionClass(shots);
    rti.subscribeInteractionClassWithRegions(shots, strip(x, 10));
  }

  @Override
  protected void enableTime() throws Exception {
    rti.enableTimeConstrained();
    hears("timeConstrainedEnabled");
    rti.enableTimeRegulation(clock.makeInterval(1));
    hears("timeRegulationEnabled");
  }

  @Override
  protected void requestAdvance(double time) throws RTIexception {
    rti.timeAdvanceRequest(clock.makeTime(time));
  }

  @Override
  protected void registerTank(String name) throws Exception {
    rti.reserveObjectInstanceName(name);
    hears("objectInstanceNameReservationSucceeded");
    rti.registerObjectInstance(tanks, name);
  }

  @Override
  protected void updateFuel(String tank, byte[] value, double time) throws RTIexception {
    AttributeHandleValueMap values = new AttributeValues();
    values.put(fuel.iterator().next(), value);
    rti.updateAttributeValues(rti.getObjectInstanceHandle(tank), values, TAG, clock.makeTime(time));
  }

  @Override
  protected void shoot(long x, byte[] target, double time) throws RTIexception {
    ParameterHandleValueMap values = new ParameterValues();
    values.put(rti.getParameterHandle(shots, "Target"), target);
    rti.sendInteractionWithRegions(shots, values, strip(x, 1), TAG, clock.makeTime(time));
  }

  @Override
  protected void acquireFuel(String tank) throws RTIexception {
    rti.attributeOwnershipAcquisition(rti.getObjectInstanceHandle(tank), fuel, TAG);
  }

  @Override
  protected void releaseFuel(String tank) throws RTIexception {
    rti.attributeOwnershipDivestitureIfWanted(rti.getObjectInstanceHandle(tank), fuel);
  }
}
