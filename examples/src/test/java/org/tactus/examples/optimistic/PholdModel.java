package org.tactus.examples.optimistic;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tactus.examples.federate.Seat;
import org.tactus.examples.phold.Job;
import org.tactus.examples.phold.Outcome;
import org.tactus.examples.phold.Parameters;
import org.tactus.examples.phold.PholdFederate;
import org.tactus.examples.phold.ReversiblePholdFederate;
import org.tactus.examples.phold.SequentialPhold;

/** PHOLD with delays of a few ticks, so that equal timestamps are the rule. */
record PholdModel(Parameters parameters) implements Model {
  static Model draw(SplittableRandom random, int federates, long lookahead) {
    return new PholdModel(
        new Parameters(
            random.nextLong(),
            federates,
            1 + random.nextInt(2),
            2,
            lookahead,
            6,
            30 + random.nextInt(50),
            0,
            40));
  }

  @Override
  public long endTime() {
    return parameters.endTime();
  }

  @Override
  public List<Result> sequential() {
    List<Job> jobs = new ArrayList<>();
    List<Outcome> outcomes = SequentialPhold.run(parameters, jobs::add);
    return IntStream.range(0, outcomes.size())
        .mapToObj(
            i ->
                new Result(
                    outcomes.get(i),
                    jobs.stream()
                        .filter(job -> job.process() / parameters.processes() == i)
                        .toList()))
        .toList();
  }

  @Override
  public Result federate(RTIambassador rti, Seat seat, Role role, Consumer<Runnable> commit)
      throws RTIexception {
    List<Job> committed = new ArrayList<>();
    // A step of s ticks handles a job up to s - 1 late, which comes out of the lookahead.
    long step = role.isStepped() ? 1 + parameters.lookahead() / 2 : 1;
    PholdFederate federate =
        new ReversiblePholdFederate(rti, seat, parameters) {
          @Override
          protected long lookahead() {
            return parameters.lookahead() - (step - 1);
          }

          @Override
          protected void requestAdvance() throws RTIexception {
            if (role.isStepped()) {
              rti.timeAdvanceRequest(time(Math.min(now() + step, parameters.endTime())));
            } else if (role == Role.OPTIMISTIC_FLUSHING
                && (lookahead() > 0 || partition.nextTime() < endTime())) {
              // At lookahead 0, only a last next-message request lets the others reach the end.
              rti.flushQueueRequest(time(partition.nextTime()));
            } else {
              super.requestAdvance();
            }
          }

          @Override
          protected Job handle(Job job) {
            commit.accept(() -> committed.add(job));
            return super.handle(job);
          }
        };
    federate.run();
    return new Result(federate.outcome(), committed);
  }
}
