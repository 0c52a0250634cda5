package org.tactus.rti.host.aeron;

import io.aeron.Aeron;
import io.aeron.ExclusivePublication;
import io.aeron.Image;
import io.aeron.Publication;
import io.aeron.Subscription;
import io.aeron.logbuffer.ControlledFragmentHandler;
import io.aeron.logbuffer.Header;
import org.agrona.CloseHelper;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.host.stream.Deframer;
import org.tactus.rti.jit.NotInlined;

/**
 * A publication and a subscription, used as a two-way stream of bytes. Each piece is one frame, so
 * Aeron's limit on a message's length never applies.
 */
final class AeronStream implements AutoCloseable {
  private final ExclusivePublication publication;
  private final Subscription subscription;
  private final ControlledFragmentHandler feeder = this::feed;
  private @Nullable Image image;
  private @Nullable Deframer deframer;
  private @Nullable RuntimeException thrown;
  private int fed;
  private long toldPosition;

  private AeronStream(ExclusivePublication publication, Subscription subscription) {
    this.publication = publication;
    this.subscription = subscription;
  }

  static AeronStream open(Aeron client, String out, int outStream, String in, int inStream) {
    Subscription subscription = client.addSubscription(in, inStream);
    try {
      return new AeronStream(client.addExclusivePublication(out, outStream), subscription);
    } catch (RuntimeException e) {
      subscription.close();
      throw e;
    }
  }

  /** Whether both directions have found their peer. */
  boolean isConnected() {
    return publication.isConnected() && subscription.imageCount() > 0;
  }

  /** Whether a network publication holds bytes that the driver has not sent. */
  boolean holdsUnsent() {
    return publication.position() > publication.positionLimit() - Driver.TERM_LENGTH / 2;
  }

  /** Whether reading has made room worth telling the writer of, since this last returned true. */
  boolean hasMoved(int worthTelling) {
    if (image == null || image.position() - toldPosition < worthTelling) {
      return false;
    }
    toldPosition = image.position();
    return true;
  }

  @NotInlined
  int write(DirectBuffer buffer, int offset, int length) {
    int written = 0;
    while (written < length) {
      int count = Math.min(length - written, publication.maxPayloadLength());
      long result = publication.offer(buffer, offset + written, count);
      if (result >= 0) {
        written += count;
      } else if (result != Publication.ADMIN_ACTION) {
        break;
      }
    }
    return written;
  }

  @NotInlined
  int read(Deframer into) {
    if (image == null) {
      if (subscription.imageCount() == 0) {
        return 0;
      }
      image = subscription.imageAtIndex(0);
    }
    deframer = into;
    fed = 0;
    long position;
    // A poll ends at the end of a term, though more may wait in the next.
    do {
      position = image.position();
      image.controlledPoll(feeder, Integer.MAX_VALUE);
    } while (fed == 0 && image.position() != position);
    RuntimeException failure = thrown;
    if (failure != null) {
      thrown = null;
      throw failure;
    }
    return fed;
  }

  private ControlledFragmentHandler.Action feed(
      DirectBuffer buffer, int offset, int length, Header header) {
    if (deframer == null || !deframer.wantsMore()) {
      return ControlledFragmentHandler.Action.ABORT;
    }
    fed += length;
    try {
      if (deframer.feed(buffer, offset, length)) {
        return ControlledFragmentHandler.Action.CONTINUE;
      }
    } catch (RuntimeException e) {
      // Aeron would swallow it, and skip the rest of the frame.
      thrown = e;
    }
    return ControlledFragmentHandler.Action.ABORT;
  }

  @Override
  public void close() {
    CloseHelper.closeAll(Driver::report, publication, subscription);
  }
}
