package org.tactus.rti.executive;

import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.RTIexception;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.agrona.DirectBuffer;
import org.agrona.collections.Int2ObjectHashMap;
import org.tactus.rti.executive.federation.Calls;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.executive.save.SaveStore;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.link.Hub;
import org.tactus.rti.link.Outbound;
import org.tactus.rti.link.Peer;
import org.tactus.rti.wire.FederationMessages.Create;
import org.tactus.rti.wire.FederationMessages.Destroy;
import org.tactus.rti.wire.FederationMessages.ExecutionList;
import org.tactus.rti.wire.FederationMessages.FindExecution;
import org.tactus.rti.wire.FederationMessages.Join;
import org.tactus.rti.wire.FederationMessages.Joined;
import org.tactus.rti.wire.FederationMessages.ListExecutions;
import org.tactus.rti.wire.FederationMessages.Refusal;
import org.tactus.rti.wire.FederationMessages.Resign;
import org.tactus.rti.wire.FrameReader;
import org.tactus.rti.wire.FrameWriter;
import org.tactus.rti.wire.Limits;
import org.tactus.rti.wire.ObjectMessages.ReserveNames;
import org.tactus.rti.wire.ObjectMessages.TakeBlock;
import org.tactus.rti.wire.RecordCodec;
import org.tactus.rti.wire.StatusMessages.Browse;
import org.tactus.rti.wire.StatusMessages.Expel;
import org.tactus.rti.wire.StatusMessages.Inspect;
import org.tactus.rti.wire.StatusMessages.Vitals;
import org.tactus.rti.wire.sbe.Exchange;

/** The hub at which all links end. It hands each message to the part that it is for. */
public final class Executive implements Hub {
  private static final Logger LOG = System.getLogger(Executive.class.getName());

  /** The calls that ask the executive to keep more, and whose refusal leaves nothing half done. */
  private static final Set<Integer> GROWING =
      Set.of(
          RecordCodec.code(Create.class),
          RecordCodec.code(TakeBlock.class),
          RecordCodec.code(ReserveNames.class));

  private final Outbound outbound;
  private final Room room;
  private final Directory directory;
  private final Inspector inspector;
  private final Int2ObjectHashMap<Client> clients = new Int2ObjectHashMap<>();
  private final Calls<Client> calls = new Calls<>();
  private final FrameReader reader = new FrameReader();
  private final FrameWriter writer = new FrameWriter();

  public Executive(Outbound outbound, SaveStore store, TimeTypes timeTypes) {
    this(outbound, store, timeTypes, Room.UNLIMITED);
  }

  Executive(Outbound outbound, SaveStore store, TimeTypes timeTypes, Room room) {
    this.outbound = outbound;
    this.room = room;
    directory = new Directory(outbound, store, timeTypes);
    calls.on(Create.class, directory::create);
    calls.on(Destroy.class, (client, request) -> directory.destroy(request.federation()));
    calls.answer(FindExecution.class, (client, request) -> directory.find(request.federation()));
    calls.on(
        ListExecutions.class,
        (client, request) -> send(client, Exchange.ONE_WAY, new ExecutionList(directory.list())));
    calls.answer(Join.class, directory::join);
    calls.on(Resign.class, Executive::resign);
    inspector = new Inspector(directory, outbound, clients);
    calls.on(
        Inspect.class,
        (client, request) ->
            inspector.inspect(client, snapshot -> send(client, Exchange.ONE_WAY, snapshot)));
    calls.on(Vitals.class, (client, vitals) -> client.chart.report(vitals));
    calls.answer(Browse.class, (client, query) -> inspector.browse(query));
    calls.on(Expel.class, (client, order) -> inspector.expel(order));
  }

  public Inspector inspector() {
    return inspector;
  }

  public Directory directory() {
    return directory;
  }

  @Override
  public void onOpen(int link, Peer peer, long nowNs) {
    clients.put(link, new Client(link, peer));
  }

  @Override
  @NotInlined
  public void onMessage(int link, DirectBuffer buffer, int offset, int length, long nowNs) {
    Client client = clients.get(link);
    if (client == null || client.refused) {
      return;
    }
    client.chart.heard(nowNs);
    Member member = client.member();
    if (member == null && client.execution != null) {
      // The MOM has resigned it, which it may not have heard yet.
      client.leave();
    }
    try {
      FrameReader.Frame frame = reader.wrap(buffer, offset, length);
      if (frame == FrameReader.Frame.CONTROL) {
        control(client);
      } else if (client.execution != null && member != null) {
        client.execution.onFrame(member, frame, reader);
      }
    } catch (RuntimeException e) {
      refuse(client, "a message could not be handled", e);
    }
  }

  @Override
  public void onClose(int link, String reason, long nowNs) {
    Client client = clients.remove(link);
    Member member = client == null ? null : client.member();
    if (member != null && client.execution != null) {
      Execution execution = client.execution;
      LOG.log(Level.WARNING, () -> "Lost " + client + ": " + Limits.quote(reason));
      try {
        execution.lose(member, reason);
      } catch (RuntimeException e) {
        abandon(execution, e);
      }
    }
  }

  @Override
  @NotInlined
  public void endCycle(long nowNs) {
    List<Execution> executions = directory.executions();
    for (int i = 0; i < executions.size(); i++) {
      try {
        executions.get(i).endCycle(nowNs);
      } catch (RuntimeException e) {
        abandon(executions.get(i), e);
      }
    }
    inspector.endCycle(nowNs);
  }

  @Override
  public String describe(int link) {
    Client client = clients.get(link);
    return client == null ? "link " + link : client.toString();
  }

  private void control(Client client) {
    boolean awaited = reader.exchange() == Exchange.CALL;
    Record reply;
    try {
      if (GROWING.contains(reader.code())) {
        room.require();
      }
      if (calls.handles(reader.code())) {
        reply = calls.run(client, reader, null);
      } else if (client.execution == null) {
        // A federate's answers to the executive may cross its own resign.
        throw new FederateNotExecutionMember("This federate has not joined");
      } else {
        Federation federation = client.execution.federation();
        Member member = Objects.requireNonNull(client.member());
        reply = federation.calls().run(member, reader, federation.timeType());
      }
    } catch (RTIexception e) {
      reply = new Refusal(e.getClass().getSimpleName(), String.valueOf(e.getMessage()));
    }
    if (awaited) {
      send(client, Exchange.REPLY, reply);
    }
    if (reply instanceof Joined && client.execution != null) {
      client.execution.welcome(Objects.requireNonNull(client.member()));
    }
  }

  private static void resign(Client client, Resign request) throws RTIexception {
    Execution execution = client.execution;
    if (execution == null) {
      throw new FederateNotExecutionMember("This federate has been resigned already");
    }
    // 4.10: nothing outlives the last federate, so it may leave owning anything.
    if (!request.complaint().isEmpty() && execution.federation().members().size() > 1) {
      throw new FederateOwnsAttributes(request.complaint());
    }
    execution.resign(Objects.requireNonNull(client.member()), request.action());
    client.leave();
  }

  private void send(Client client, Exchange exchange, Record message) {
    writer.control(exchange, message);
    outbound.send(client.link, writer.buffer(), 0, writer.length());
  }

  private void refuse(Client client, String what, RuntimeException cause) {
    client.refused = true;
    String reason = what + ": " + Limits.quote(cause.toString());
    LOG.log(Level.WARNING, () -> "Closing the link of " + client + ", as " + reason);
    LOG.log(Level.DEBUG, "The cause", cause);
    outbound.close(client.link, reason);
  }

  /** A user's time type may throw anything. That ends its federation, and no other. */
  private void abandon(Execution execution, RuntimeException cause) {
    for (Member member : execution.federation().members()) {
      Client client = clients.get(member.link());
      if (client != null && !client.refused) {
        refuse(client, "its federation failed", cause);
      }
    }
  }
}
