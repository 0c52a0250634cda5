package org.tactus.examples.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ChildrenTest {
  private final StringWriter printed = new StringWriter();
  private final Children children = new Children(new PrintWriter(printed));

  /** A child that does what its argument says. */
  static final class Actor {
    private Actor() {}

    public static void main(String[] args) throws Exception {
      switch (args[0]) {
        case "report" -> {
          System.out.println("hello");
          Child.report(42);
        }
        case "throw" -> throw new IOException("out of fuel");
        case "launch" -> {
          Children own = new Children(new PrintWriter(System.out, true, StandardCharsets.UTF_8));
          start(own, "wait");
          own.awaitExit();
        }
        default -> {
          System.out.println("waiting as " + ProcessHandle.current().pid());
          Thread.currentThread().join();
        }
      }
    }
  }

  private static Child start(Children children, String role) throws IOException {
    return children.start(role, Jvm.ofThisClassPath(), Actor.class.getName(), List.of(role));
  }

  @AfterEach
  void stop() {
    children.close();
  }

  @Test
  void outputIsShownUnderTheChildsNameAndAResultIsKept() throws Exception {
    Child child = start(children, "report");
    children.awaitExit();

    assertThat(printed.toString().lines()).containsExactly("report: hello");
    assertThat(child.result()).isEqualTo("42");
  }

  @Test
  void oneFailureEndsTheWaitAndClosingEndsTheOthers() throws Exception {
    Child waiter = start(children, "wait");
    start(children, "throw");

    assertThatThrownBy(children::awaitExit)
        .hasMessage("throw failed (exit 1): java.io.IOException: out of fuel");
    children.close();
    assertThat(waiter.process.isAlive()).isFalse();
  }

  @Test
  void aHangEndsAtTheLimit() throws Exception {
    start(children, "wait");

    assertThatThrownBy(() -> children.awaitExit(Duration.ofMillis(10)))
        .hasMessageContaining("still waiting");
  }

  @Test
  void aChildDoesNotOutliveALauncherThatIsKilled() throws Exception {
    String line = children.awaitLine(start(children, "launch"), "waiting as ");
    ProcessHandle grandchild =
        ProcessHandle.of(Long.parseLong(line.substring(line.lastIndexOf(' ') + 1))).orElseThrow();

    children.kill();

    assertThat(grandchild.onExit()).succeedsWithin(Duration.ofSeconds(60));
  }
}
