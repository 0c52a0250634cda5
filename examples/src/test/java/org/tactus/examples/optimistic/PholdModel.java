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
import org.tactus.plus.rollback.RollbackOptions;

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
  public RollbackOptions.Flushing flushing(Role role) {
    return role == Role.OPTIMISTIC_BATCHING
        ? RollbackOptions.Flushing.BATCH
        : RollbackOptions.Flushing.AUTO;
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
        new ReversiblePholdFederate(releasingAtTheEnd(rti), seat, parameters) {
          @Override
          protected long lookahead() {
            return parameters.lookahead() - (step - 1);
          }

          private int batch;

          @Override
          protected Job nextJob() {
            boolean ahead = role == Role.OPTIMISTIC_BATCHING && ++batch <= 3;
            return ahead ? partition.due(Long.MAX_VALUE) : super.nextJob();
          }

          @Override
          protected void requestAdvance() throws RTIexception {
            batch = 0;
            if (role.isStepped()) {
              rti.timeAdvanceRequest(time(Math.min(now() + step, parameters.endTime())));
            } else if (role == Role.OPTIMISTIC_BATCHING
                || (role.isFlushing() && partition.nextTime() < endTime())) {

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

  /**
   * At lookahead 0, a federate whose last request was a flush holds the others short of the end.
   */
  private static RTIambassador releasingAtTheEnd(RTIambassador rti) {
    return Interposer.on(
        RTIambassador.class,
        rti,
        (name, arguments, proceed) -> {
          if (name.equals("registerFederationSynchronizationPoint")
              && arguments[0].toString().startsWith("end")) {
            rti.disableTimeRegulation();
          }
          return proceed.call();
        });
  }
}
