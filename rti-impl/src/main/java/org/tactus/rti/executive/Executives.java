package org.tactus.rti.executive;

import java.nio.file.Path;
import org.agrona.DirectBuffer;
import org.tactus.rti.link.Hub;
import org.tactus.rti.link.Outbound;
import org.tactus.rti.link.Peer;

/** Makes executives. */
public final class Executives {
  private Executives() {}

  /** Makes a hub that closes every link. */
  public static Hub create(Outbound outbound, Path saveDirectory) {
    return new Hub() {
      @Override
      public void onOpen(int link, Peer peer, long nowNs) {
        outbound.close(link, "this build has no services");
      }

      @Override
      public void onMessage(int link, DirectBuffer buffer, int offset, int length, long nowNs) {}

      @Override
      public void onClose(int link, String reason, long nowNs) {}

      @Override
      public void endCycle(long nowNs) {}

      @Override
      public String describe(int link) {
        return "link " + link;
      }
    };
  }
}
