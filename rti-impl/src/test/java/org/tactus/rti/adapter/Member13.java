package org.tactus.rti.adapter;

import hla.rti.AttributeHandleSet;
import hla.rti.FederateAmbassador;
import hla.rti.RTIexception;
import hla.rti.ReceivedInteraction;
import hla.rti.ReflectedAttributes;
import hla.rti.Region;
import hla.rti.ResignAction;
import hla.rti.SuppliedAttributes;
import hla.rti.SuppliedParameters;
import hla.rti.jlc.EncodingHelpers;
import hla.rti.jlc.RTIambassadorEx;
import hla.rti.jlc.RtiFactory;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import org.portico.impl.hla13.types.DoubleTime;
import org.portico.impl.hla13.types.DoubleTimeInterval;
import org.tactus.rti.hla13.Hla13RtiFactory;

/** An HLA 1.3 federate. */
public final class Member13 extends Member {
  public final RtiFactory factory = new Hla13RtiFactory(stage.settings);
  public final RTIambassadorEx rti = watched(RTIambassadorEx.class, factory.createRtiAmbassador());
  public final FederateAmbassador ears = ears(FederateAmbassador.class);
  public int handle;

  public Member13(Stage stage) throws RTIexception {
    super(stage);
  }

  public int tank() throws RTIexception {
    return rti.getObjectClassHandle("Tank");
  }

  public int shot() throws RTIexception {
    return rti.getInteractionClassHandle("Shot");
  }

  public int attribute(String name) throws RTIexception {
    return rti.getAttributeHandle(name, tank());
  }

  public AttributeHandleSet attributes(String... names) throws RTIexception {
    AttributeHandleSet set = factory.createAttributeHandleSet();
    for (String name : names) {
      set.add(attribute(name));
    }
    return set;
  }

  /** Each attribute's value is its name. */
  public SuppliedAttributes values(String... names) throws RTIexception {
    SuppliedAttributes values = factory.createSuppliedAttributes();
    for (String name : names) {
      values.add(attribute(name), EncodingHelpers.encodeString(name));
    }
    return values;
  }

  /** Returns the values of the reflections so far, as strings. */
  public List<String> reflected() throws Exception {
    stage.settle();
    List<String> texts = new ArrayList<>();
    for (Heard heard : heard("reflectAttributeValues")) {
      ReflectedAttributes values = heard.get(ReflectedAttributes.class);
      for (int i = 0; i < values.size(); i++) {
        texts.add(EncodingHelpers.decodeString(values.getValue(i)));
      }
    }
    return texts;
  }

  public SuppliedParameters noParameters() {
    return factory.createSuppliedParameters();
  }

  /** Makes a region with an extent for each pair of bounds on X. */
  public Region region(String spaceName, long... bounds) throws RTIexception {
    int space = rti.getRoutingSpaceHandle(spaceName);
    Region region = rti.createRegion(space, bounds.length / 2);
    for (int i = 0; i < bounds.length; i += 2) {
      region.setRangeLowerBound(i / 2, rti.getDimensionHandle("X", space), bounds[i]);
      region.setRangeUpperBound(i / 2, rti.getDimensionHandle("X", space), bounds[i + 1]);
    }
    rti.notifyOfRegionModification(region);
    return region;
  }

  @Override
  public void create(URL model) throws RTIexception {
    rti.createFederationExecution(stage.federation, model);
  }

  @Override
  public void join() throws RTIexception {
    handle = rti.joinFederationExecution("old", stage.federation, ears);
  }

  @Override
  protected void evoke(double seconds) throws RTIexception {
    rti.tick(seconds, 1);
  }

  @Override
  public void resign() throws RTIexception {
    rti.resignFederationExecution(ResignAction.DELETE_OBJECTS_AND_RELEASE_ATTRIBUTES);
    joined = false;
  }

  @Override
  public void destroy() throws RTIexception {
    rti.destroyFederationExecution(stage.federation);
  }

  @Override
  protected void registerPoint(String label) throws RTIexception {
    rti.registerFederationSynchronizationPoint(label, null);
  }

  @Override
  protected void declare(long x) throws RTIexception {
    rti.publishObjectClass(tank(), attributes("Fuel"));
    rti.subscribeObjectClassAttributes(tank(), attributes("Fuel"));
    rti.publishInteractionClass(shot());
    rti.subscribeInteractionClassWithRegion(shot(), region("Geo", x, x + 4, x + 4, x + 10));
  }

  @Override
  public void enableTime() throws Exception {
    rti.enableTimeRegulation(new DoubleTime(0), new DoubleTimeInterval(1));
    hears("timeRegulationEnabled");
    rti.enableTimeConstrained();
    hears("timeConstrainedEnabled");
  }

  @Override
  protected void requestAdvance(double time) throws RTIexception {
    rti.timeAdvanceRequest(new DoubleTime(time));
  }

  @Override
  protected void registerTank(String name) throws RTIexception {
    rti.registerObjectInstance(tank(), name);
  }

  @Override
  protected void updateFuel(String tank, byte[] value, double time) throws RTIexception {
    SuppliedAttributes values = values();
    values.add(attribute("Fuel"), value);
    rti.updateAttributeValues(rti.getObjectInstanceHandle(tank), values, TAG, new DoubleTime(time));
  }

  @Override
  protected void shoot(long x, byte[] target, double time) throws RTIexception {
    SuppliedParameters values = noParameters();
    values.add(rti.getParameterHandle("Target", shot()), target);
    rti.sendInteractionWithRegion(shot(), values, TAG, region("Geo", x, x), new DoubleTime(time));
  }

  @Override
  protected void acquireFuel(String tank) throws RTIexception {
    rti.attributeOwnershipAcquisition(rti.getObjectInstanceHandle(tank), attributes("Fuel"), TAG);
  }

  @Override
  protected void releaseFuel(String tank) throws RTIexception {
    rti.attributeOwnershipReleaseResponse(rti.getObjectInstanceHandle(tank), attributes("Fuel"));
  }

  @Override
  protected byte[] valueOf(Heard message) throws RTIexception {
    return message.name().equals("receiveInteraction")
        ? message.get(ReceivedInteraction.class).getValue(0)
        : message.get(ReflectedAttributes.class).getValue(0);
  }
}
