package org.tactus.rti.adapter;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Tests that each have a stage of their own. */
public abstract class Scenarios {
  protected final Stage stage = new Stage();

  @AfterEach
  public final void closeStage() throws Exception {
    stage.close();
  }

  protected static void refuses(Class<? extends Exception> expected, ThrowingCallable call) {
    assertThatThrownBy(call).isExactlyInstanceOf(expected);
  }

  /** Runs every test of these classes, and returns the services and callbacks that they used. */
  public static Set<Method> usedBy(List<Callable<Scenarios>> classes) throws Exception {
    Set<Method> used = new HashSet<>();
    for (Callable<Scenarios> maker : classes) {
      Scenarios first = maker.call();
      first.closeStage();
      for (Method test : first.getClass().getDeclaredMethods()) {
        if (test.isAnnotationPresent(Test.class)) {
          Scenarios scenario = maker.call();
          test.setAccessible(true);
          Facade.invoke(test, scenario, null);
          scenario.closeStage();
          used.addAll(scenario.stage.used);
        }
      }
    }
    return used;
  }
}
