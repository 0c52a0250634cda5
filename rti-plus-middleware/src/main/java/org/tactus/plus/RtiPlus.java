package org.tactus.plus;

import hla.rti1516e.RTIambassador;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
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
    refuseRollback(rti);
    return assemble(rti, options, 0, null);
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
    return assemble(
        settings.ordersByPriority() ? PriorityOrder.wrap(rti) : rti,
        options,
        settings.lookahead(),
        pacer);
  }

  private static RtiPlusAmbassador assemble(
      RTIambassador rti, SharedStateOptions options, double lookahead, @Nullable Pacer pacer) {
    SharedStateAmbassador sharedState =
        options.shared().isEmpty() ? null : new SharedStateAmbassador(rti, options);
    RTIambassador inner = sharedState == null ? rti : sharedState;
    if (lookahead > 0) {
      inner = new LeastLookahead(inner, lookahead);
    }
    return new Wrapper(pacer == null ? inner : pacer.wrap(inner), sharedState);
  }

  private static void refuseRollback(RTIambassador rti) {
    if (rti instanceof RollbackAmbassador) {
      throw new IllegalArgumentException(Settings.ROLLBACK_STANDS_ALONE);
    }
  }
}
