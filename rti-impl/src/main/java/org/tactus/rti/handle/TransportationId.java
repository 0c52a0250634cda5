package org.tactus.rti.handle;

import hla.rti1516e.TransportationTypeHandle;

/** Names a transportation type. */
public record TransportationId(int id) implements TransportationTypeHandle {
  public static final TransportationId RELIABLE = new TransportationId(1);
  public static final TransportationId BEST_EFFORT = new TransportationId(2);

  @Override
  public int encodedLength() {
    return HandleKind.TRANSPORTATION.encodedLength();
  }

  @Override
  public void encode(byte[] buffer, int offset) {
    HandleKind.TRANSPORTATION.encode(id, buffer, offset);
  }
}
