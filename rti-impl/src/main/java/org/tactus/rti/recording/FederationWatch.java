package org.tactus.rti.recording;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the recorder learns through the MOM: the FDD, who is there, and who sends each message. */
final class FederationWatch {
  private static final byte[] NO_TAG = {};

  private final RTIambassador rti;
  private @Nullable AttributeHandle fdd;
  private @Nullable AttributeHandle federates;
  private boolean othersCame;
  private boolean alone;

  FederationWatch(RTIambassador rti) {
    this.rti = rti;
  }

  void start(FederateHandle self) throws RTIexception {
    conveyProducers(self);
    ObjectClassHandle federation = rti.getObjectClassHandle("HLAmanager.HLAfederation");
    fdd = rti.getAttributeHandle(federation, "HLAcurrentFDD");
    federates = rti.getAttributeHandle(federation, "HLAfederatesInFederation");
    AttributeHandleSet attributes = rti.getAttributeHandleSetFactory().create();
    attributes.addAll(List.of(fdd, federates));
    rti.subscribeObjectClassAttributes(federation, attributes);
    rti.requestAttributeValueUpdate(federation, attributes, NO_TAG);
  }

  /** Turns the switch on for this federate alone (11.4.1). */
  private void conveyProducers(FederateHandle self) throws RTIexception {
    InteractionClassHandle setSwitches =
        rti.getInteractionClassHandle("HLAmanager.HLAfederate.HLAadjust.HLAsetSwitches");
    ParameterHandleValueMap values = rti.getParameterHandleValueMapFactory().create(2);
    byte[] handle = new byte[self.encodedLength()];
    self.encode(handle, 0);
    values.put(rti.getParameterHandle(setSwitches, "HLAfederate"), handle);
    values.put(
        rti.getParameterHandle(setSwitches, "HLAconveyProducingFederate"), new byte[] {0, 0, 0, 1});
    rti.publishInteractionClass(setSwitches);
    rti.sendInteraction(setSwitches, values, NO_TAG);
  }

  /** Takes a reflection of HLAfederation, and returns the FDD if it is in it. */
  @Nullable String reflect(AttributeHandleValueMap values) {
    byte[] list = federates == null ? null : values.get(federates);
    if (list != null && list.length >= Integer.BYTES) {
      alone = ByteBuffer.wrap(list).getInt() == 1;
      othersCame |= !alone;
    }
    byte[] text = fdd == null ? null : values.get(fdd);
    if (text == null || text.length <= Integer.BYTES) {
      return null;
    }
    return new String(text, Integer.BYTES, text.length - Integer.BYTES, StandardCharsets.UTF_16BE);
  }

  boolean othersHaveLeft() {
    return othersCame && alone;
  }
}
