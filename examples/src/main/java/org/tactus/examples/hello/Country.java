package org.tactus.examples.hello;

/** A country whose population grows at a steady rate. */
enum Country {
  ATLANTIS("Atlantis", 4_000_000, 2),
  LILLIPUT("Lilliput", 1_500_000, 5),
  UTOPIA("Utopia", 9_000_000, 1);

  final String title;
  private final long founders;
  private final int percentPerYear;

  Country(String title, long founders, int percentPerYear) {
    this.title = title;
    this.founders = founders;
    this.percentPerYear = percentPerYear;
  }

  long populationIn(long year) {
    return Math.round(founders * StrictMath.pow(1 + percentPerYear / 100.0, (double) year));
  }
}
