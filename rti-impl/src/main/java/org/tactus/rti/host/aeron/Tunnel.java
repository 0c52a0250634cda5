package org.tactus.rti.host.aeron;

import io.aeron.driver.DataPacketDispatcher;
import io.aeron.driver.DriverConductorProxy;
import io.aeron.driver.MediaDriver;
import io.aeron.driver.media.ReceiveChannelEndpoint;
import io.aeron.driver.media.SendChannelEndpoint;
import io.aeron.driver.media.UdpChannel;
import io.aeron.driver.media.UdpTransportPoller;
import io.aeron.logbuffer.FrameDescriptor;
import io.aeron.protocol.DataHeaderFlyweight;
import io.aeron.protocol.HeaderFlyweight;
import io.aeron.protocol.NakFlyweight;
import io.aeron.protocol.SetupFlyweight;
import io.aeron.protocol.StatusMessageFlyweight;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Predicate;
import org.agrona.BitUtil;
import org.agrona.concurrent.UnsafeBuffer;
import org.agrona.concurrent.status.AtomicCounter;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.jit.NotInlined;

/**
 * One link's two Aeron endpoints, cut off from sockets of their own. What they send goes to a
 * carrier, and what arrives is checked before the driver, which trusts its peers, sees it.
 */
final class Tunnel {
  static final int STREAM = 1;

  private final Predicate<ByteBuffer> carrier;
  private final DataHeaderFlyweight data = new DataHeaderFlyweight();
  private final SetupFlyweight setup = new SetupFlyweight();
  private final StatusMessageFlyweight status = new StatusMessageFlyweight();
  private final NakFlyweight nak = new NakFlyweight();
  private final ByteBuffer earlyNakBytes = ByteBuffer.allocate(NakFlyweight.HEADER_LENGTH);
  private final NakFlyweight earlyNak = new NakFlyweight(earlyNakBytes);
  private @Nullable Sender sender;
  private @Nullable Receiver receiver;
  private @Nullable Integer session;
  private int nextTermId;
  private int nextTermOffset;
  private boolean nakSent;

  /** Makes a tunnel whose carrier sends a datagram's worth of frames, or says that it cannot. */
  Tunnel(Predicate<ByteBuffer> carrier) {
    this.carrier = carrier;
    earlyNak
        .streamId(STREAM)
        .version(HeaderFlyweight.CURRENT_VERSION)
        .headerType(HeaderFlyweight.HDR_TYPE_NAK)
        .frameLength(NakFlyweight.HEADER_LENGTH);
  }

  SendChannelEndpoint newSender(
      UdpChannel channel, AtomicCounter indicator, MediaDriver.Context context) {
    sender = new Sender(channel, indicator, context);
    return sender;
  }

  ReceiveChannelEndpoint newReceiver(
      UdpChannel channel,
      DataPacketDispatcher dispatcher,
      AtomicCounter indicator,
      MediaDriver.Context context) {
    receiver = new Receiver(channel, dispatcher, indicator, context);
    return receiver;
  }

  /** Whether this end has asked for a lost frame since the last call. */
  boolean takeNakSent() {
    boolean was = nakSent;
    nakSent = false;
    return was;
  }

  /**
   * Hands the frames of one datagram to the driver. Malformed ones are dropped.
   *
   * @return whether they carried bytes of the stream
   */
  @NotInlined
  boolean accept(UnsafeBuffer frames, int length, InetSocketAddress source) {
    if (sender == null || receiver == null || length < NakFlyweight.HEADER_LENGTH) {
      return false;
    }
    int type = FrameDescriptor.frameType(frames, 0);
    if (type == HeaderFlyweight.HDR_TYPE_DATA || type == HeaderFlyweight.HDR_TYPE_PAD) {
      data.wrap(frames);
      if (isSoundData(frames, length)) {
        askForGap(DataHeaderFlyweight.isHeartbeat(frames, length) ? 0 : length);
        receiver.onDataPacket(data, frames, length, source, 0);
        return !DataHeaderFlyweight.isHeartbeat(frames, length);
      }
    } else if (type == HeaderFlyweight.HDR_TYPE_SM) {
      status.wrap(frames);
      if (length >= StatusMessageFlyweight.HEADER_LENGTH && sender.conductor != null) {
        sender.onStatusMessage(status, frames, length, source, sender.conductor);
      }
    } else if (type == HeaderFlyweight.HDR_TYPE_NAK) {
      nak.wrap(frames);
      if (isFrameStart(nak.termOffset()) && nak.length() > 0) {
        sender.onNakMessage(nak, frames, length, source);
      }
    } else if (type == HeaderFlyweight.HDR_TYPE_SETUP) {
      setup.wrap(frames);
      if (length >= SetupFlyweight.HEADER_LENGTH && session == null && isSoundSetup()) {
        session = setup.sessionId();
        nextTermId = setup.initialTermId();
        receiver.onSetupMessage(setup, frames, length, source, 0);
      }
    }
    return false;
  }

  private boolean isSoundSetup() {
    return setup.streamId() == STREAM
        && setup.termLength() == Driver.TERM_LENGTH
        && setup.termOffset() == 0
        && setup.activeTermId() == setup.initialTermId();
  }

  private boolean isSoundData(UnsafeBuffer frames, int length) {
    if (length < DataHeaderFlyweight.HEADER_LENGTH
        || length % FrameDescriptor.FRAME_ALIGNMENT != 0
        || session == null
        || data.sessionId() != session
        || !isFrameStart(data.termOffset())) {
      return false;
    }
    int room = Driver.TERM_LENGTH - data.termOffset();
    for (int at = 0; at < length && !DataHeaderFlyweight.isHeartbeat(frames, length); ) {
      int frameLength = frames.getInt(at, ByteOrder.LITTLE_ENDIAN);
      if (frameLength < DataHeaderFlyweight.HEADER_LENGTH || frameLength > room - at) {
        return false;
      }
      boolean padding = FrameDescriptor.isPaddingFrame(frames, at);
      at += BitUtil.align(frameLength, FrameDescriptor.FRAME_ALIGNMENT);
      if (at > length && !padding) {
        return false;
      }
    }
    return length <= room;
  }

  private static boolean isFrameStart(int termOffset) {
    return termOffset >= 0
        && termOffset < Driver.TERM_LENGTH
        && termOffset % FrameDescriptor.FRAME_ALIGNMENT == 0;
  }

  /** Aeron mends one gap per round trip. Asking for each as it opens mends them side by side. */
  private void askForGap(int length) {
    int termsAhead = data.termId() - nextTermId;
    int gap = data.termOffset() - nextTermOffset;
    if (termsAhead == 0 && gap > 0) {
      earlyNak
          .sessionId(data.sessionId())
          .termId(nextTermId)
          .termOffset(nextTermOffset)
          .length(gap);
      nakSent |= carrier.test(earlyNakBytes.clear());
    }
    if (termsAhead > 0 || (termsAhead == 0 && gap >= 0)) {
      nextTermId = data.termId();
      nextTermOffset = data.termOffset() + length;
    }
  }

  private int carry(ByteBuffer frames) {
    int length = frames.remaining();
    return carrier.test(frames) ? length : 0;
  }

  private final class Sender extends SendChannelEndpoint {
    private @Nullable DriverConductorProxy conductor;

    Sender(UdpChannel channel, AtomicCounter indicator, MediaDriver.Context context) {
      super(channel, indicator, context);
    }

    @Override
    public void openChannel(DriverConductorProxy conductorProxy) {
      conductor = conductorProxy;
    }

    @Override
    public void registerForRead(UdpTransportPoller poller) {}

    @Override
    public String bindAddressAndPort() {
      return "";
    }

    @Override
    public int send(ByteBuffer frames) {
      return carry(frames);
    }
  }

  private final class Receiver extends ReceiveChannelEndpoint {
    Receiver(
        UdpChannel channel,
        DataPacketDispatcher dispatcher,
        AtomicCounter indicator,
        MediaDriver.Context context) {
      super(channel, dispatcher, indicator, context);
    }

    @Override
    public void openChannel(DriverConductorProxy conductorProxy) {}

    @Override
    public void registerForRead(UdpTransportPoller poller) {}

    @Override
    public String bindAddressAndPort() {
      return "";
    }

    @Override
    public int sendTo(ByteBuffer frame, InetSocketAddress ignored) {
      nakSent |= frame.get(HeaderFlyweight.TYPE_FIELD_OFFSET) == HeaderFlyweight.HDR_TYPE_NAK;
      return carry(frame);
    }
  }
}
