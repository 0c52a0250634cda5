package org.tactus.rti.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;

/**
 * A federate of any API, which keeps the callbacks that it gets. The abstract methods are the moves
 * of {@link Relay}.
 */
public abstract class Member {
  @SuppressWarnings("MutablePublicArray") // Nothing writes to it.
  public static final byte[] TAG = {42};

  /** A callback as it was made. */
  public record Heard(String name, List<Object> arguments) {
    /** Returns the first argument of a type, or null. */
    public <T> T get(Class<T> type) {
      return arguments.stream().filter(type::isInstance).map(type::cast).findFirst().orElse(null);
    }
  }

  protected final Stage stage;
  private final List<Heard> unread = new CopyOnWriteArrayList<>();

  protected Member(Stage stage) {
    this.stage = stage;
    stage.members.add(this);
  }

  /** Returns a federate ambassador that records here. */
  protected final <F> F ears(Class<F> api) {
    return proxy(
        api,
        (self, method, arguments) -> {
          stage.used.add(method);
          unread.add(
              new Heard(
                  method.getName(), arguments == null ? List.of() : Arrays.asList(arguments)));
          return null;
        });
  }

  /** Returns the ambassador, noting each service that succeeds. */
  protected final <R> R watched(Class<R> api, R rti) {
    return proxy(
        api,
        (self, method, arguments) -> {
          Object result = Facade.invoke(method, rti, arguments);
          stage.used.add(method);
          return result;
        });
  }

  private static <T> T proxy(Class<T> api, InvocationHandler handler) {
    return api.cast(
        Proxy.newProxyInstance(Member.class.getClassLoader(), new Class<?>[] {api}, handler));
  }

  /** Lets the whole stage run until this member gets a callback, and takes it. */
  public final Heard hears(String name) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(20);
    while (true) {
      for (Heard heard : unread) {
        if (heard.name().equals(name)) {
          unread.remove(heard);
          return heard;
        }
      }
      assertThat(deadline - System.nanoTime()).as("No %s, only %s", name, unread).isPositive();
      stage.evoke(this);
    }
  }

  /** Takes all the callbacks of a name that have come so far. */
  public final List<Heard> heard(String name) {
    List<Heard> heard = unread.stream().filter(callback -> callback.name().equals(name)).toList();
    unread.removeAll(heard);
    return heard;
  }

  /** Whether the member is joined, as far as the test has told the stage. */
  public boolean joined;

  protected abstract void create(URL model) throws Exception;

  protected abstract void join() throws Exception;

  protected abstract void evoke(double seconds) throws Exception;

  /** Resigns, whatever is owned or pending. */
  protected abstract void resign() throws Exception;

  protected abstract void destroy() throws Exception;

  protected abstract void registerPoint(String label) throws Exception;

  /**
   * Publishes and subscribes to Fuel, publishes Shot, and subscribes to it from {@code x} to {@code
   * x + 10}.
   */
  protected abstract void declare(long x) throws Exception;

  /** Becomes regulating, with a lookahead of 1, and constrained. */
  protected abstract void enableTime() throws Exception;

  protected abstract void requestAdvance(double time) throws Exception;

  protected abstract void registerTank(String name) throws Exception;

  protected abstract void updateFuel(String tank, byte[] value, double time) throws Exception;

  protected abstract void shoot(long x, byte[] target, double time) throws Exception;

  protected abstract void acquireFuel(String tank) throws Exception;

  protected abstract void releaseFuel(String tank) throws Exception;

  /** Returns the one value of an update or an interaction. */
  protected byte[] valueOf(Heard message) throws Exception {
    return (byte[]) message.get(Map.class).values().iterator().next();
  }
}
