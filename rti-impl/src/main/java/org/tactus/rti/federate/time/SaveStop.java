package org.tactus.rti.federate.time;

import hla.rti1516e.LogicalTime;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.federate.session.Channel;
import org.tactus.rti.wire.SaveMessages.Progress;
import org.tactus.rti.wire.SaveMessages.RequestSave;
import org.tactus.rti.wire.SaveMessages.SaveScheduled;
import org.tactus.rti.wire.SaveMessages.Stage;

/** 4.16: the requested save, if any, that a constrained federate's advance has to stop for. */
final class SaveStop {
  private final Channel channel;
  private @Nullable RequestSave save;
  private int round;
  private boolean reported;

  SaveStop(Channel channel) {
    this.channel = channel;
  }

  void set(SaveScheduled scheduled) {
    save = scheduled.save().orElse(null);
    round = scheduled.round();
    reported = false;
  }

  /** Ends the stop, unless it is for a later save. */
  void lift(int initiated) {
    if (round == initiated) {
      save = null;
    }
  }

  /** Whether any advance has to stop. */
  boolean isUntimed() {
    return save != null && save.time().isEmpty();
  }

  /** The time that no advance may pass, if there is one. */
  @Nullable LogicalTime<?, ?> time() {
    return save == null ? null : save.time().orElse(null);
  }

  /** Tells the executive, once, that the federate can be told to save. */
  void reportReady() {
    if (!reported) {
      reported = true;
      channel.tell(new Progress(round, Stage.AT_SAVE_TIME));
    }
  }

  /** Fails a save whose time lies before one that the federate has got to. */
  void failIfBefore(LogicalTime<?, ?> reached) {
    LogicalTime<?, ?> time = time();
    if (time != null && TimeType.compare(time, reached) < 0) {
      channel.tell(new Progress(round, Stage.PAST_SAVE_TIME));
    }
  }
}
