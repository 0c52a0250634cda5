package hla.rti;

/** Walks a set of handles. Past the last, it returns -1 and is no longer valid. */
public interface HandleIterator {
  int first();

  boolean isValid();

  int next();
}
