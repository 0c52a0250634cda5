package org.tactus.plus.rollback;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.net.URL;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A federation around one optimistic federate, all in the test's thread. Every lookahead is 1. */
final class Scene implements BeforeEachCallback, AfterEachCallback {
  /** The wall clock plays no part, so a scene is the same in every run. */
  static final RollbackOptions OPTIONS =
      RollbackOptions.defaults().endTime(Member.END).gvtPeriod(Duration.ofDays(1));

  /** Regulates, and so holds GVT at 1 until the test moves it. It hears nothing. */
  final Member peer = new Member();

  /** Is not constrained, so it hears every message and retraction as it is sent. */
  final Member observer = new Member();

  final String federation = "Rollback-" + UUID.randomUUID();
  private final List<Member> members = new ArrayList<>();

  static RTIambassador plain() throws RTIexception {
    return RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
  }

  @Override
  public void beforeEach(ExtensionContext context) throws RTIexception {
    regulator(peer);
    join(observer, plain(), observer, CallbackModel.HLA_EVOKED);
    observer.subscribe();
  }

  <M extends Member> M regulator(M member) throws RTIexception {
    join(member, plain(), member, CallbackModel.HLA_EVOKED);
    member.rti.enableTimeRegulation(member.interval(1));
    member.turn();
    return member;
  }

  <L extends Looping> L optimistic(L federate) throws RTIexception {
    return optimistic(federate, OPTIONS);
  }

  <L extends Looping> L optimistic(L federate, RollbackOptions options) throws RTIexception {
    join(federate, Rollback.wrap(plain(), options), federate, CallbackModel.HLA_EVOKED);
    return inTime(federate);
  }

  /** A plain federate that is on its way to the end. */
  Member conservative() throws RTIexception {
    Member member = new Member();
    join(member, plain(), member, CallbackModel.HLA_EVOKED);
    inTime(member).advanceTo(Member.END);
    return member;
  }

  <M extends Member> M inTime(M member) throws RTIexception {
    member.subscribe();
    member.rti.enableTimeRegulation(member.interval(1));
    member.rti.enableTimeConstrained();
    for (int i = 0; i < 4; i++) {
      // A new regulator is admitted once the constrained federates have answered.
      for (Member each : members) {
        each.rti.evokeMultipleCallbacks(0, 10);
      }
    }
    return member;
  }

  void join(Member member, RTIambassador rti, FederateAmbassador callbacks, CallbackModel model)
      throws RTIexception {
    member.rti = rti;
    rti.connect(callbacks, model, "transport=memory");
    try {
      rti.createFederationExecution(
          federation, new URL[] {Member.FOM}, HLAinteger64TimeFactory.NAME);
    } catch (FederationExecutionAlreadyExists expected) {
      // The peer has created it.
    }
    members.add(member);
    rti.joinFederationExecution("member", federation);
    member.declare();
  }

  /** Gives everyone turns until nothing more can happen. */
  void settle() throws RTIexception {
    for (int i = 0; i < 6; i++) {
      for (Member member : members) {
        member.turn();
      }
    }
  }

  /** Lets GVT go to the end. */
  void finish() throws RTIexception {
    peer.advanceTo(Member.END);
    settle();
  }

  /** What the observer has heard so far. */
  List<String> observed() throws RTIexception {
    observer.turn();
    return observer.heard;
  }

  @Override
  public void afterEach(ExtensionContext context) throws RTIexception {
    for (Member member : members) {
      try {
        member.rti.resignFederationExecution(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
      } catch (FederateNotExecutionMember expected) {
        // The test made it resign, or its join was refused.
      }
    }
    peer.rti.destroyFederationExecution(federation);
    for (Member member : members) {
      member.rti.disconnect();
    }
  }
}
