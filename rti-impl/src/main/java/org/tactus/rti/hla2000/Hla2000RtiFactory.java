package org.tactus.rti.hla2000;

import hla.rti1516.FederateAmbassador;
import hla.rti1516.LogicalTime;
import hla.rti1516.LogicalTimeInterval;
import hla.rti1516.RTIambassador;
import hla.rti1516.jlc.NullFederateAmbassador;
import hla.rti1516.jlc.RtiFactory;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.util.List;
import java.util.function.Supplier;
import org.tactus.rti.adapter.Connection;
import org.tactus.rti.adapter.Facade;
import org.tactus.rti.adapter.Faults;
import org.tactus.rti.adapter.NewerCallbacks;
import org.tactus.rti.adapter.Product;
import org.tactus.rti.adapter.TransportationChanges;

/** The entry point for IEEE 1516-2000 federates. */
public final class Hla2000RtiFactory implements RtiFactory {
  private static final Faults FAULTS =
      Faults.parse(
          """
      InconsistentFDD ErrorReadingFDD
      NotConnected FederateNotExecutionMember
      """);

  private final String settings;

  public Hla2000RtiFactory() {
    this("");
  }

  /**
   * Makes ambassadors that connect with a local settings designator, which their API cannot pass.
   */
  public Hla2000RtiFactory(String settings) {
    this.settings = settings;
  }

  @Override
  public RTIambassador getRtiAmbassador() {
    Connection<FederateAmbassador, LogicalTime, LogicalTimeInterval> connection =
        new Connection<>(settings, new NullFederateAmbassador(), HLAfloat64TimeFactory.NAME);
    TransportationChanges changes = new TransportationChanges(connection);
    MomNames mom = new MomNames(connection);
    List<Object> pieces =
        List.of(
            connection,
            changes,
            mom,
            new Services(connection, changes, mom),
            new Factories(connection),
            new Callbacks(connection),
            new Messages(connection, mom),
            new NewerCallbacks());
    RTIambassador ambassador =
        Facade.compose(RTIambassador.class, pieces, Conversions.ofServices(connection), FAULTS);
    connection.attach(
        Facade.compose(
            hla.rti1516e.FederateAmbassador.class,
            pieces,
            Conversions.ofCallbacks(connection),
            Faults.NAMESAKES,
            Supplier.class),
        ambassador);
    return ambassador;
  }

  @Override
  public String RtiName() {
    return Product.NAME;
  }

  @Override
  public String RtiVersion() {
    return Product.version();
  }
}
