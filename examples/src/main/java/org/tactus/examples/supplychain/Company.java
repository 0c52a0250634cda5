package org.tactus.examples.supplychain;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One stage of the chain. Each day it counts its stock, sees everyone's, and ships or sells. */
final class Company {
  static final List<String> NAMES =
      List.of("supplier", "manufacturer", "distribution", "dispatching");
  static final int STAGES = NAMES.size();

  /** The days that a shipment takes, which is every company's lookahead. */
  static final int LEAD_TIME = 3;

  private static final long TARGET_STOCK = 60;
  private static final int GREATEST_DEMAND = 30;

  private final int stage;
  private final SplittableRandom random;
  private final long[] inTransit = new long[LEAD_TIME];
  private long stock = TARGET_STOCK;
  private long backlog;
  private long delivered;
  private long refused;
  private long digest;

  Company(int stage, long seed) {
    this.stage = stage;
    random = new SplittableRandom(seed * STAGES + stage);
  }

  long stock() {
    return stock;
  }

  void receive(long units) {
    stock += units;
  }

  /**
   * Works one day, given all stages' stock that morning. Returns the units shipped to the next
   * stage.
   */
  long work(long day, long[] levels) {
    digest = digest * 31 + Arrays.hashCode(levels);
    long inChain = Arrays.stream(levels).sum();
    if (stage == STAGES - 1) {
      sell(inChain);
      return 0;
    }
    int slot = (int) (day % LEAD_TIME);
    inTransit[slot] = 0;
    long wanted = TARGET_STOCK - levels[stage + 1] - Arrays.stream(inTransit).sum();
    long shipped = Math.max(0, Math.min(stock, wanted));
    inTransit[slot] = shipped;
    stock -= shipped;
    delivered += shipped;
    if (stage == 0 && inChain < TARGET_STOCK * 2) {
      stock += random.nextInt(GREATEST_DEMAND + 1);
    }
    return shipped;
  }

  /** Accepts an order only if the whole chain holds enough for it. */
  private void sell(long inChain) {
    long order = random.nextInt(GREATEST_DEMAND + 1);
    if (backlog + order <= inChain / 2) {
      backlog += order;
    } else {
      refused += order;
    }
    long sold = Math.min(stock, backlog);
    stock -= sold;
    backlog -= sold;
    delivered += sold;
  }

  /** The totals, and a digest of every level that was read. */
  String result() {
    return "stock %s, delivered %s, refused %s, digest %016x"
        .formatted(stock, delivered, refused, digest);
  }

  /** Runs the chain in one thread, and returns each company's result. */
  static List<String> runSequentially(long seed, int days) {
    List<Company> chain =
        IntStream.range(0, STAGES).mapToObj(stage -> new Company(stage, seed)).toList();
    long[][] arrivals = new long[LEAD_TIME][STAGES + 1];
    for (int day = 0; day < days; day++) {
      long[] today = arrivals[day % LEAD_TIME];
      chain.forEach(company -> company.receive(today[company.stage]));
      long[] levels = chain.stream().mapToLong(Company::stock).toArray();
      for (Company company : chain) {
        today[company.stage + 1] = company.work(day, levels);
      }
    }
    return chain.stream().map(Company::result).toList();
  }
}
