package org.tactus.rti.federate.support;

import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.AttributeRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.AttributeRelevanceAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.AttributeScopeAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.AttributeScopeAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.InteractionRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.InteractionRelevanceAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.InvalidResignAction;
import hla.rti1516e.exceptions.ObjectClassRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.ObjectClassRelevanceAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.RTIexception;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.Switch;
import org.tactus.rti.federate.session.Self;
import org.tactus.rti.wire.FederationMessages.Directive;
import org.tactus.rti.wire.FederationMessages.SetSwitch;

/** 10.2, 10.3 and 10.33 to 10.40: the resign directive and the advisory switches. */
public final class SwitchServices {
  private final Self self;

  public SwitchServices(Self self) {
    this.self = self;
    self.inbox().onArrival(SetSwitch.class, change -> self.set(change.which(), change.on()));
  }

  public ResignAction getAutomaticResignDirective() throws RTIexception {
    return direct(Optional.empty());
  }

  public void setAutomaticResignDirective(@Nullable ResignAction action) throws RTIexception {
    if (action == null) {
      throw new InvalidResignAction("The resign action is null");
    }
    direct(Optional.of(action));
  }

  public void enableObjectClassRelevanceAdvisorySwitch() throws RTIexception {
    turn(Switch.OBJECT_CLASS_RELEVANCE_ADVISORY, true, ObjectClassRelevanceAdvisorySwitchIsOn::new);
  }

  public void disableObjectClassRelevanceAdvisorySwitch() throws RTIexception {
    turn(
        Switch.OBJECT_CLASS_RELEVANCE_ADVISORY,
        false,
        ObjectClassRelevanceAdvisorySwitchIsOff::new);
  }

  public void enableAttributeRelevanceAdvisorySwitch() throws RTIexception {
    turn(Switch.ATTRIBUTE_RELEVANCE_ADVISORY, true, AttributeRelevanceAdvisorySwitchIsOn::new);
  }

  public void disableAttributeRelevanceAdvisorySwitch() throws RTIexception {
    turn(Switch.ATTRIBUTE_RELEVANCE_ADVISORY, false, AttributeRelevanceAdvisorySwitchIsOff::new);
  }

  public void enableAttributeScopeAdvisorySwitch() throws RTIexception {
    turn(Switch.ATTRIBUTE_SCOPE_ADVISORY, true, AttributeScopeAdvisorySwitchIsOn::new);
  }

  public void disableAttributeScopeAdvisorySwitch() throws RTIexception {
    turn(Switch.ATTRIBUTE_SCOPE_ADVISORY, false, AttributeScopeAdvisorySwitchIsOff::new);
  }

  public void enableInteractionRelevanceAdvisorySwitch() throws RTIexception {
    turn(Switch.INTERACTION_RELEVANCE_ADVISORY, true, InteractionRelevanceAdvisorySwitchIsOn::new);
  }

  public void disableInteractionRelevanceAdvisorySwitch() throws RTIexception {
    turn(
        Switch.INTERACTION_RELEVANCE_ADVISORY, false, InteractionRelevanceAdvisorySwitchIsOff::new);
  }

  private ResignAction direct(Optional<ResignAction> action) throws RTIexception {
    return self.channel().call(new Directive(action), Directive.class).action().orElseThrow();
  }

  private void turn(Switch which, boolean on, Function<String, RTIexception> already)
      throws RTIexception {
    if (self.isOn(which) == on) {
      throw already.apply("The switch " + which + " is " + (on ? "on" : "off") + " already");
    }
    self.call(new SetSwitch(which, on));
    self.set(which, on);
  }
}
