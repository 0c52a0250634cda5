package org.tactus.examples.optimistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti.RTIexception;
import hla.rti.Region;
import hla.rti.ResignAction;
import hla.rti1516.LogicalTime;
import hla.rti1516.ObjectClassHandle;
import hla.rti1516.ObjectInstanceHandle;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.portico.impl.hla13.types.DoubleTime;
import org.portico.impl.hla13.types.DoubleTimeInterval;
import org.tactus.plus.rollback.Checkpointed;
import org.tactus.plus.rollback.RollbackOptions;
import org.tactus.rti.hla2000.Hla2000RtiFactory;

/** An older federate runs ahead of a peer, which is not constrained and so hears everything. */
class OlderApisRollbackTest {
  private static final URL FED = Depot13.class.getResource("Depot.fed");
  private static final RollbackOptions OPTIONS = RollbackOptions.defaults().endTime(100);

  private final String federation = "Older-" + UUID.randomUUID();
  private final Depot13 peer = new Depot13();
  private final List<AutoCloseable> members = new ArrayList<>();

  @BeforeEach
  void regulate() throws RTIexception {
    peer.rti.createFederationExecution(federation, FED);
    peer.rti.joinFederationExecution("peer", federation, peer);
    peer.declare();
    peer.rti.enableTimeRegulation(new DoubleTime(0), new DoubleTimeInterval(1));
    peer.rti.tick();
  }

  @AfterEach
  void leave() throws Exception {
    peer.rti.resignFederationExecution(ResignAction.DELETE_OBJECTS_AND_RELEASE_ATTRIBUTES);
    for (AutoCloseable member : members) {
      member.close();
    }
    peer.rti.destroyFederationExecution(federation);
  }

  @Test
  void anUpdateThatTheFedFileOrdersByTimeLeavesAtOnceAndIsRetracted() throws Exception {
    Depot13 federate = optimistic(new Depot13(), OPTIONS);
    int stock = federate.rti.registerObjectInstance(federate.stock(), "depot");
    federate.nextEvent(30);
    federate.update(stock, "wrong", 40);
    assertThat(peer.heardSoFar()).containsExactly("depot", "wrong");

    peer.order("straggler", 20);
    peer.nextEvent(200);

    assertThat(federate.nextEvent(100)).isEqualTo(20);
    assertThat(federate.nextEvent(100)).isEqualTo(100);
    assertThat(federate.heard).containsExactly("straggler");
    assertThat(peer.heardSoFar()).containsExactly("depot", "wrong", "retraction");
  }

  @Test
  void whatA13FederateDeclaredAfterAWrongGrantCanBeDeclaredAgain() throws Exception {
    Depot13 federate = optimistic(new Depot13(), OPTIONS);
    int map = federate.rti.getRoutingSpaceHandle("Map");
    List<String> done = new ArrayList<>();
    Callable<Boolean> open =
        () -> {
          federate.rti.unsubscribeObjectClass(federate.stock());
          Region region = federate.rti.createRegion(map, 1);
          int stock = federate.rti.registerObjectInstance(federate.stock(), "depot");
          federate.update(stock, "opened", 40);
          return done.add(
              federate.rti.getObjectInstanceName(stock) + federate.rti.getRegionToken(region));
        };
    federate.nextEvent(30);
    peer.order("straggler", 20);
    open.call();
    peer.nextEvent(200);

    assertThat(federate.nextEvent(100)).isEqualTo(20);
    assertThat(federate.nextEvent(30)).isEqualTo(30);
    open.call();

    assertThat(done).containsExactly("depot1", "depot1");
    assertThat(peer.heardSoFar()).containsExactly("depot", "opened");
  }

  @Test
  void aDeletionThatIsRolledBackLeavesThe13InstanceItsRegion() throws Exception {
    Depot13 federate = optimistic(new Depot13(), OPTIONS);
    Region region = federate.rti.createRegion(federate.rti.getRoutingSpaceHandle("Map"), 1);
    int stock = federate.rti.registerObjectInstance(federate.stock());
    federate.rti.associateRegionForUpdates(region, stock, federate.attributes());
    federate.nextEvent(30);
    federate.rti.deleteObjectInstance(stock, null);
    peer.order("straggler", 20);
    peer.nextEvent(200);
    assertThat(federate.nextEvent(100)).isEqualTo(20);

    federate.rti.unassociateRegionForUpdates(region, stock);
    federate.rti.deleteRegion(region);

    assertThat(federate.rti.getObjectClass(stock)).isEqualTo(federate.stock());
  }

  @Test
  void theCheckModeNamesAFieldThatA13FederateLeftOut() throws Exception {
    class Forgetful extends Depot13 {
      int orders;
    }
    Forgetful federate = optimistic(new Forgetful(), OPTIONS.check(true));

    assertThatThrownBy(
            () -> {
              while (federate.nextEvent(30) == 30 && federate.orders < 3) {
                federate.orders++;
              }
            })
        .isInstanceOf(hla.rti.RTIinternalError.class)
        .hasMessageContaining("Forgetful: orders.");
  }

  @Test
  void a2000FederateRegistersOnceThoughItsGrantWasWrong() throws Exception {
    Depot2000 federate = new Depot2000();
    Beneath.connect(
        OPTIONS, () -> federate.rti.joinFederationExecution("middle", federation, federate, null));
    members.add(
        () ->
            federate.rti.resignFederationExecution(
                hla.rti1516.ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST));
    federate.declare();
    federate.nextMessage(30);
    peer.order("straggler", 20);
    federate.register();
    peer.nextEvent(200);

    assertThat(federate.nextMessage(100)).isEqualTo(20);
    assertThat(federate.stocks).isEmpty();
    federate.nextMessage(30);
    federate.register();

    assertThat(peer.heardSoFar())
        .containsExactly(federate.rti.getObjectInstanceName(federate.stocks.get(0)));
  }

  private <F extends Depot13> F optimistic(F federate, RollbackOptions options) throws Exception {
    Beneath.connect(
        options,
        () ->
            assertThatThrownBy(() -> federate.rti.createFederationExecution(federation, FED))
                .isInstanceOf(hla.rti.FederationExecutionAlreadyExists.class));
    federate.rti.joinFederationExecution("old", federation, federate);
    members.add(
        () ->
            federate.rti.resignFederationExecution(
                ResignAction.DELETE_OBJECTS_AND_RELEASE_ATTRIBUTES));
    federate.declare();
    federate.rti.enableTimeRegulation(new DoubleTime(0), new DoubleTimeInterval(1));
    federate.rti.tick();
    federate.rti.enableTimeConstrained();
    federate.rti.tick();
    return federate;
  }

  private static final class Depot2000 extends hla.rti1516.jlc.NullFederateAmbassador {
    @Checkpointed
    hla.rti1516.RTIambassador rti = new Hla2000RtiFactory("transport=memory").getRtiAmbassador();

    @Checkpointed ObjectClassHandle stock;
    @Checkpointed List<ObjectInstanceHandle> stocks = new ArrayList<>();
    Double granted;

    void declare() throws hla.rti1516.RTIexception {
      stock = rti.getObjectClassHandle("Stock");
      hla.rti1516.AttributeHandleSet level = rti.getAttributeHandleSetFactory().create();
      level.add(rti.getAttributeHandle(stock, "Level"));
      rti.publishObjectClassAttributes(stock, level);
      rti.subscribeInteractionClass(rti.getInteractionClassHandle("Order"));
      rti.enableTimeConstrained();
      rti.evokeMultipleCallbacks(0, 10);
    }

    void register() throws hla.rti1516.RTIexception {
      ObjectInstanceHandle instance = rti.registerObjectInstance(stock);
      assertThat(rti.getKnownObjectClassHandle(instance)).isEqualTo(stock);
      stocks.add(instance);
    }

    double nextMessage(double limit) throws hla.rti1516.RTIexception {
      granted = null;
      rti.nextMessageRequest(new org.portico.impl.hla1516.types.DoubleTime(limit));
      while (granted == null) {
        rti.evokeCallback(1);
      }
      return granted;
    }

    @Override
    public void timeAdvanceGrant(LogicalTime time) {
      granted = ((org.portico.impl.hla1516.types.DoubleTime) time).getTime();
    }
  }
}
