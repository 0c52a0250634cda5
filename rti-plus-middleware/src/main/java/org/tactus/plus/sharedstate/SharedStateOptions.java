package org.tactus.plus.sharedstate;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a federate shares, and how.
 *
 * @param shared the attributes, each as {@code Class.Attribute}; subclasses are included
 * @param mode how this federate reads them
 * @param forwardWrites whether a write also goes out as an ordinary update, for plain subscribers
 * @param ownerTimeout how long a read waits for an unowned attribute to find an owner, or for an
 *     owner to take part in time management
 * @param writesPerRead the number of writes per read above which the adaptive mode pulls
 * @param onReadFailure is told of a failed read, as a callback; if null, the failure is thrown
 */
public record SharedStateOptions(
    List<String> shared,
    ReadMode mode,
    boolean forwardWrites,
    Duration ownerTimeout,
    int writesPerRead,
    @Nullable Consumer<ReadFailure> onReadFailure) {

  /** Refuses a name without a class, and limits that are not positive. */
  public SharedStateOptions {
    shared = List.copyOf(shared);
    Objects.requireNonNull(mode, "mode");
    for (String name : shared) {
      if (name.lastIndexOf('.') <= 0 || name.endsWith(".")) {
        throw new IllegalArgumentException(
            "The shared attribute '" + name + "' must be given as Class.Attribute");
      }
    }
    if (ownerTimeout.isNegative() || ownerTimeout.isZero() || writesPerRead < 1) {
      throw new IllegalArgumentException(
          "ownerTimeout (%s) and writesPerRead (%s) must be positive"
              .formatted(ownerTimeout, writesPerRead));
    }
  }

  /** Shares these attributes, each given as {@code Class.Attribute}, with the default options. */
  public static SharedStateOptions of(ReadMode mode, String... shared) {
    return new SharedStateOptions(List.of(shared), mode, true, Duration.ofSeconds(5), 8, null);
  }

  /** The same, with or without ordinary updates for plain subscribers. */
  public SharedStateOptions withForwardWrites(boolean on) {
    return new SharedStateOptions(shared, mode, on, ownerTimeout, writesPerRead, onReadFailure);
  }

  /** The same, with another wait for an owner. */
  public SharedStateOptions withOwnerTimeout(Duration timeout) {
    return new SharedStateOptions(
        shared, mode, forwardWrites, timeout, writesPerRead, onReadFailure);
  }

  /** The same, with another threshold for the adaptive mode. */
  public SharedStateOptions withWritesPerRead(int writes) {
    return new SharedStateOptions(shared, mode, forwardWrites, ownerTimeout, writes, onReadFailure);
  }

  /** The same, with a listener for failed reads. */
  public SharedStateOptions withOnReadFailure(Consumer<ReadFailure> listener) {
    return new SharedStateOptions(
        shared, mode, forwardWrites, ownerTimeout, writesPerRead, listener);
  }
}
