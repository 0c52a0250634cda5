package org.tactus.plus;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.RTIambassador;
import java.util.Properties;
import java.util.function.UnaryOperator;
import org.tactus.plus.pacing.Pacer;
import org.tactus.plus.priority.PriorityOrder;
import org.tactus.plus.rollback.RollbackAmbassador;
import org.tactus.plus.sharedstate.SharedStateAmbassador;
import org.tactus.plus.sharedstate.SharedStateOptions;

/** Wraps an ambassador of any RTI. Wrap it before it connects, and then use only the wrapper. */
public final class RtiPlus {
  private RtiPlus() {}

  /**
   * Wraps an ambassador to share state.
   *
   * @throws IllegalArgumentException if the ambassador rolls back
   */
  public static RtiPlusAmbassador wrap(RTIambassador rti, SharedStateOptions options) {
    return wrap(rti, options, UnaryOperator.identity());
  }

  /**
   * Wraps an ambassador as the {@code tactus.plus.*} settings say.
   *
   * @throws IllegalArgumentException if a setting is wrong, or asks for rollback
   */
  public static RtiPlusAmbassador wrap(RTIambassador rti, Properties properties) {
    Settings settings = new Settings(properties);
    if (settings.rollsBack()) {
      throw new IllegalArgumentException("For tactus.plus.rollback, call Rollback.wrap");
    }
    return wrap(rti, settings);
  }

  /**
   * Wraps an ambassador as the system properties, the environment and {@code tactus.properties}
   * say.
   *
   * @throws IllegalArgumentException if a setting is wrong, or asks for rollback
   */
  public static RtiPlusAmbassador wrap(RTIambassador rti) {
    return wrap(rti, SettingSources.ofThisProcess());
  }

  static RtiPlusAmbassador wrap(RTIambassador rti, Settings settings) {
    SharedStateOptions options = settings.sharedState();
    Pacer pacer = settings.pacer();
    refuseRollback(rti);
    return wrap(
        settings.ordersByPriority() ? PriorityOrder.wrap(rti) : rti,
        options,
        pacer == null ? UnaryOperator.identity() : pacer::pace);
  }

  private static RtiPlusAmbassador wrap(
      RTIambassador rti,
      SharedStateOptions options,
      UnaryOperator<FederateAmbassador> aroundFederate) {
    refuseRollback(rti);
    return new Wrapper(
        options.shared().isEmpty() ? rti : new SharedStateAmbassador(rti, options), aroundFederate);
  }

  private static void refuseRollback(RTIambassador rti) {
    if (rti instanceof RollbackAmbassador) {
      throw new IllegalArgumentException(Settings.ROLLBACK_STANDS_ALONE);
    }
  }
}
