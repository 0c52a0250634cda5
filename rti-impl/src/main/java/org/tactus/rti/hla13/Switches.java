package org.tactus.rti.hla13;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.AttributeRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.AttributeRelevanceAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.AttributeScopeAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.AttributeScopeAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.InteractionRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.InteractionRelevanceAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.ObjectClassRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.ObjectClassRelevanceAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.RTIexception;
import org.tactus.rti.adapter.Connection;

/**
 * The advisory switches. In 1.3 setting one twice is no error, and they start the same in every
 * federation.
 */
final class Switches {
  private interface Turn {
    void on(RTIambassador rti) throws RTIexception;
  }

  private final Connection<?, ?, ?> connection;

  Switches(Connection<?, ?, ?> connection) {
    this.connection = connection;
  }

  void setDefaults() throws RTIexception {
    enableClassRelevanceAdvisorySwitch();
    enableInteractionRelevanceAdvisorySwitch();
    disableAttributeRelevanceAdvisorySwitch();
    disableAttributeScopeAdvisorySwitch();
  }

  void enableClassRelevanceAdvisorySwitch() throws RTIexception {
    turn(RTIambassador::enableObjectClassRelevanceAdvisorySwitch);
  }

  void disableClassRelevanceAdvisorySwitch() throws RTIexception {
    turn(RTIambassador::disableObjectClassRelevanceAdvisorySwitch);
  }

  void enableInteractionRelevanceAdvisorySwitch() throws RTIexception {
    turn(RTIambassador::enableInteractionRelevanceAdvisorySwitch);
  }

  void disableInteractionRelevanceAdvisorySwitch() throws RTIexception {
    turn(RTIambassador::disableInteractionRelevanceAdvisorySwitch);
  }

  void enableAttributeRelevanceAdvisorySwitch() throws RTIexception {
    turn(RTIambassador::enableAttributeRelevanceAdvisorySwitch);
  }

  void disableAttributeRelevanceAdvisorySwitch() throws RTIexception {
    turn(RTIambassador::disableAttributeRelevanceAdvisorySwitch);
  }

  void enableAttributeScopeAdvisorySwitch() throws RTIexception {
    turn(RTIambassador::enableAttributeScopeAdvisorySwitch);
  }

  void disableAttributeScopeAdvisorySwitch() throws RTIexception {
    turn(RTIambassador::disableAttributeScopeAdvisorySwitch);
  }

  private void turn(Turn turn) throws RTIexception {
    try {
      turn.on(connection.rti());
    } catch (ObjectClassRelevanceAdvisorySwitchIsOn
        | ObjectClassRelevanceAdvisorySwitchIsOff
        | InteractionRelevanceAdvisorySwitchIsOn
        | InteractionRelevanceAdvisorySwitchIsOff
        | AttributeRelevanceAdvisorySwitchIsOn
        | AttributeRelevanceAdvisorySwitchIsOff
        | AttributeScopeAdvisorySwitchIsOn
        | AttributeScopeAdvisorySwitchIsOff alreadySo) {
      // The switch is where the federate wants it.
    }
  }
}
