package org.tactus.rti.reliability;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.ResignAction;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.tactus.rti.link.Link;

/**
 * A federate's process. Its arguments are a role, a designator and the role's own. Each role ends
 * by returning from main, so a thread that the RTI left behind would hang the test.
 */
final class Puppet {
  static final String FEDERATION = "Trial";
  private static final BufferedReader IN =
      new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));

  private Puppet() {}

  public static void main(String[] args) throws Exception {
    String designator = args[1];
    switch (args[0]) {
      case "worker" -> work(designator, args[2]);
      case "reader" -> read(new Member(), designator, Integer.parseInt(args[2]));
      case "slow-reader" ->
          read(new SlowReader(CallbackModel.HLA_EVOKED), designator, Integer.parseInt(args[2]));
      case "slow-immediate" ->
          read(new SlowReader(CallbackModel.HLA_IMMEDIATE), designator, Integer.parseInt(args[2]));
      case "owner" -> own(designator, ResignAction.valueOf(args[2]), Integer.parseInt(args[3]));
      case "flood" -> flood(designator);
      case "pair" -> pair(designator, Integer.parseInt(args[2]), Integer.parseInt(args[3]));
      case "gather" -> gather(designator, Integer.parseInt(args[2]));
      case "cycle" -> cycle(designator, Integer.parseInt(args[2]));
      case "restless" -> comeAndGo(designator);
      case "glutton" -> overstep(designator);
      default -> throw new IllegalArgumentException(args[0]);
    }
    System.out.println("done");
  }

  private static void work(String designator, String name) throws RTIexception {
    Worker worker = new Worker(name, false, designator);
    worker.await(() -> worker.progress().isWellPast(new Worker.Progress(0, 0, 0, 0)));
    System.out.println("working");
    worker.await(() -> false);
  }

  private static void read(Member member, String designator, int count) throws RTIexception {
    try (member) {
      member.enter(FEDERATION, "reader", designator);
      member.listen();
      System.out.println("listening");
      member.await(() -> member.letters == count);
      System.out.println("rumours " + member.rumours);
    }
  }

  /** Registers an instance, sends letters, and waits to be killed. */
  private static void own(String designator, ResignAction directive, int letters) throws Exception {
    Member member = Member.in(FEDERATION, "owner", designator);
    member.rti.setAutomaticResignDirective(directive);
    member.rti.registerObjectInstance(member.thing);
    member.sendLetters(letters, 100);
    member.roundTrip();
    System.out.println("owning");
    IN.readLine();
  }

  /** Two federates send to each other without evoking, until the RTI refuses. Then they read. */
  private static void flood(String designator) throws Exception {
    try (Member one = Member.in(FEDERATION, "one", designator).listen();
        Member two = Member.in(FEDERATION, "two", designator).listen()) {
      AtomicInteger sending = new AtomicInteger(2);
      Future<?> other = Lab.inBackground(() -> floodThenRead(two, one, sending));
      floodThenRead(one, two, sending);
      other.get();
    }
  }

  private static int floodThenRead(Member self, Member other, AtomicInteger sending)
      throws RTIexception {
    try {
      while (sending.get() == 2) {
        self.sendLetters(1, 10_000);
      }
    } catch (RTIinternalError e) {
      System.out.println("refused: " + e.getMessage());
    }
    sending.decrementAndGet();
    self.await(() -> sending.get() == 0 && self.letters == other.sent);
    return self.letters;
  }

  /** Sends letters from one federate to another, through the executive. */
  private static void pair(String designator, int count, int length) throws Exception {
    try (Member reader = Member.in(FEDERATION, "reader", designator).listen();
        Member writer = Member.in(FEDERATION, "writer", designator)) {
      long startNs = System.nanoTime();
      Future<?> written =
          Lab.inBackground(
              () -> {
                writer.sendLetters(count, length);
                return null;
              });
      reader.await(() -> reader.letters > 0);
      System.out.println("flowing");
      reader.await(() -> reader.letters == count);
      written.get();
      System.out.println("seconds " + (System.nanoTime() - startNs) / 1e9);
    }
  }

  /** Connects when told to, and stays until it has seen all the others and is told to leave. */
  private static void gather(String designator, int others) throws Exception {
    try (Member member = new Member()) {
      System.out.println("ready");
      member.enter(FEDERATION, IN.readLine(), designator);
      member.listen().rti.registerObjectInstance(member.thing);
      member.await(() -> member.discoveries == others);
      System.out.println("gathered");
      IN.readLine();
    }
  }

  /** Goes past the limits, and then sends an ordinary letter. */
  private static void overstep(String designator) throws RTIexception, IOException {
    try (Member member = Member.in(FEDERATION, "glutton", designator)) {
      try {
        member.sendLetters(1, Link.MAX_MESSAGE_LENGTH + 1);
      } catch (RTIexception e) {
        System.out.println("long value: " + e.getMessage());
      }
      try {
        member.rti.reserveObjectInstanceName("n".repeat(10 << 20));
      } catch (RTIexception e) {
        System.out.println("long name: " + e.getMessage());
      }
      create(member, "long file", "<notes>" + " ".repeat(17 << 20));
      create(member, "deep file", "<notes>".repeat(1 << 20));
      create(member, "busy file", "<notes/>".repeat(1 << 20));
      member.sendLetters(1, 8);
    }
  }

  private static void create(Member member, String what, String tables) throws IOException {
    Path file = Files.writeString(Files.createTempFile("model", ".xml"), "<objectModel>" + tables);
    try {
      member.rti.createFederationExecution(what, file.toUri().toURL());
    } catch (RTIexception e) {
      System.out.println(what + ": " + e);
    }
  }

  /** Says what the process holds, before and after many visits. */
  private static void cycle(String designator, int count) throws Exception {
    for (int visits : new int[] {10, count}) {
      for (int i = 0; i < visits; i++) {
        try (Member member = Member.in(FEDERATION, "visitor", designator)) {
          member.listen().rti.registerObjectInstance(member.thing);
        }
      }
      System.out.println("visited " + visits);
      for (String line; (line = IN.readLine()) != null && !line.isEmpty(); ) {
        System.out.println(line + " " + holdings());
      }
    }
  }

  /** Connects and disconnects until it is killed. */
  private static void comeAndGo(String designator) throws RTIexception {
    while (true) {
      try (Member member = new Member()) {
        member.rti.connect(member, CallbackModel.HLA_EVOKED, designator);
        member.rti.joinFederationExecution("visitor", FEDERATION);
      }
      System.out.println("visited");
    }
  }

  private static String holdings() throws IOException {
    System.gc();
    try (Stream<Path> descriptors = Files.list(Path.of("/proc/self/fd"));
        Stream<String> mappings = Files.lines(Path.of("/proc/self/maps"))) {
      return "%d %d %d %d"
          .formatted(
              Thread.getAllStackTraces().size(),
              descriptors.count(),
              mappings.filter(line -> line.contains("tactus-link-")).count(),
              ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 10);
    }
  }

  /** Stays in its first callback until it is told to go on. */
  private static final class SlowReader extends Member {
    SlowReader(CallbackModel model) throws RTIexception {
      this.model = model;
    }

    @Override
    public void receiveInteraction(
        InteractionClassHandle type,
        ParameterHandleValueMap values,
        byte[] tag,
        OrderType order,
        TransportationTypeHandle transport,
        SupplementalReceiveInfo info) {
      if (letters + rumours == 0) {
        System.out.println("busy");
        try {
          IN.readLine();
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      super.receiveInteraction(type, values, tag, order, transport, info);
    }
  }
}
