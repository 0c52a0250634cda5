package org.tactus.rti.executive;

import hla.rti1516e.exceptions.CouldNotCreateLogicalTimeFactory;
import hla.rti1516e.exceptions.ErrorReadingFDD;
import hla.rti1516e.exceptions.FederateAlreadyExecutionMember;
import hla.rti1516e.exceptions.FederatesCurrentlyJoined;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.InconsistentFDD;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.binary.ModelCodec;
import org.tactus.fom.merge.ModelMerger;
import org.tactus.fom.model.FomException;
import org.tactus.fom.model.FomModule;
import org.tactus.fom.model.ObjectModel;
import org.tactus.fom.read.ModuleReader;
import org.tactus.rti.clock.TimeFactories;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.executive.save.SaveStore;
import org.tactus.rti.link.Outbound;
import org.tactus.rti.wire.FederationMessages.Create;
import org.tactus.rti.wire.FederationMessages.ExecutionEntry;
import org.tactus.rti.wire.FederationMessages.Join;
import org.tactus.rti.wire.FederationMessages.Joined;
import org.tactus.rti.wire.Limits;

/** 4.5 to 4.9: creates, lists and destroys federation executions, and lets federates in. */
public final class Directory {
  /** A federation execution from its creation on. It has no parts while its time type is open. */
  private static final class Listing {
    final ObjectModel created;
    @Nullable Execution execution;
    byte[] encodedModel;

    Listing(ObjectModel created) {
      this.created = created;
      encodedModel = ModelCodec.encode(created);
    }
  }

  private final Outbound outbound;
  private final SaveStore store;
  private final TimeTypes timeTypes;
  private final Map<String, Listing> listings = new LinkedHashMap<>();
  private final List<Execution> executions = new ArrayList<>();

  Directory(Outbound outbound, SaveStore store, TimeTypes timeTypes) {
    this.outbound = outbound;
    this.store = store;
    this.timeTypes = timeTypes;
  }

  /** Those that have a time type. The caller must not change the list. */
  public List<Execution> executions() {
    return executions;
  }

  public List<ExecutionEntry> list() {
    List<ExecutionEntry> entries = new ArrayList<>();
    listings.forEach((name, listing) -> entries.add(entry(name, listing)));
    return entries;
  }

  ExecutionEntry find(String name) throws FederationExecutionDoesNotExist {
    return entry(name, listing(name));
  }

  void create(Client client, Create request) throws RTIexception {
    String name = Limits.name("federation name", request.federation());
    if (listings.containsKey(name)) {
      throw new FederationExecutionAlreadyExists(Limits.quote(name) + " exists already");
    }
    Listing listing;
    try {
      FomModule mim =
          request.mim().length == 0
              ? ModuleReader.standardMim()
              : ModelCodec.decodeModules(request.mim()).get(0);
      listing = new Listing(ModelMerger.create(mim, ModelCodec.decodeModules(request.modules())));
    } catch (FomException e) {
      throw refusal(e);
    }
    if (!request.time().name().equals(TimeFactories.FIRST_JOINER)) {
      start(name, listing, listing.created, timeTypes.load(request.time(), client.peer));
    }
    listings.put(name, listing);
  }

  void destroy(String name) throws RTIexception {
    Execution execution = listing(name).execution;
    if (execution != null && !execution.federation().members().isEmpty()) {
      throw new FederatesCurrentlyJoined(
          "%s cannot be destroyed until these have resigned: %s"
              .formatted(Limits.quote(name), execution.federation().members()));
    }
    listings.remove(name);
    executions.remove(execution);
  }

  /** Nothing changes unless the join succeeds. */
  Joined join(Client client, Join request) throws RTIexception {
    if (client.execution != null) {
      throw new FederateAlreadyExecutionMember("This is " + client + " already");
    }
    Limits.name("federate name", request.name());
    Limits.name("federate type", request.type());
    Listing listing = listing(request.federation());
    Execution execution = listing.execution;
    if (execution != null) {
      execution.checkJoin(request.name());
      String timeType = execution.federation().timeType().name();
      if (!timeType.equals(request.time().name())) {
        throw new CouldNotCreateLogicalTimeFactory(
            "%s uses the time type %s, but this federate uses %s"
                .formatted(Limits.quote(request.federation()), timeType, request.time().name()));
      }
    }
    ObjectModel before = execution == null ? listing.created : execution.federation().model();
    List<FomModule> modules;
    ObjectModel model;
    try {
      modules = ModelCodec.decodeModules(request.modules());
      model = ModelMerger.extend(before, modules);
    } catch (FomException e) {
      throw refusal(e);
    }
    if (execution == null) {
      TimeType timeType = timeTypes.load(request.time(), client.peer);
      execution = start(request.federation(), listing, before, timeType);
    }
    if (model != before) {
      listing.encodedModel = ModelCodec.encode(model);
      execution.federation().extend(model, listing.encodedModel);
    }
    client.execution = execution;
    Member member = execution.add(client, request, modules);
    return new Joined(member.id(), member.name(), listing.encodedModel);
  }

  private Execution start(String name, Listing listing, ObjectModel model, TimeType timeType) {
    Execution execution = new Execution(name, model, timeType, outbound, store);
    listing.execution = execution;
    executions.add(execution);
    return execution;
  }

  private Listing listing(String name) throws FederationExecutionDoesNotExist {
    Listing listing = listings.get(name);
    if (listing == null) {
      throw new FederationExecutionDoesNotExist(
          "There is no federation execution " + Limits.quote(name) + "; create it first");
    }
    return listing;
  }

  private static ExecutionEntry entry(String name, Listing listing) {
    return new ExecutionEntry(
        name,
        listing.execution == null
            ? TimeFactories.FIRST_JOINER
            : listing.execution.federation().timeType().name());
  }

  private static RTIexception refusal(FomException cause) {
    return cause.kind() == FomException.Kind.INCONSISTENT
        ? new InconsistentFDD(cause.getMessage())
        : new ErrorReadingFDD(cause.getMessage());
  }
}
