package org.tactus.rti.federate.declaration;

import hla.rti1516e.exceptions.InvalidUpdateRateDesignator;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.federate.session.Self;
import org.tactus.rti.interest.Interest;
import org.tactus.rti.interest.Selection;
import org.tactus.rti.wire.DeclarationMessages.Subscribe;
import org.tactus.rti.wire.Limits;

/** Changes subscriptions at the executive and here alike, with or without regions. */
public final class Subscriber {
  /** The designator that the standard gives to no reduction. */
  public static final String DEFAULT_RATE = "HLAdefault";

  private final Self self;

  public Subscriber(Self self) {
    this.self = self;
  }

  /** The terms of a subscription at a named rate. */
  public Interest interest(boolean active, @Nullable String designator)
      throws InvalidUpdateRateDesignator {
    Double rate = designator == null ? null : self.model().updateRate(designator);
    if (designator != null && rate != null && rate > 0) {
      return new Interest(active, designator, rate);
    } else if (rate != null
        || DEFAULT_RATE.equals(designator)
        || "HLAdefaultUpdateRate".equals(designator)) {
      return Interest.unreduced(active);
    }
    throw new InvalidUpdateRateDesignator("The FDD has no update rate " + Limits.quote(designator));
  }

  /** Subscribes or, with no interest, unsubscribes. */
  public void set(List<Selection> selections, @Nullable Interest interest) throws RTIexception {
    List<Selection> named =
        selections.stream().filter(each -> !each.positions().isEmpty()).toList();
    if (!named.isEmpty()) {
      self.call(new Subscribe(named, Optional.ofNullable(interest)));
      named.forEach(selection -> self.subscriptions().set(self.model(), selection, interest));
    }
  }
}
