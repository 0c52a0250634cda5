package org.tactus.rti.federate.federation;

import hla.rti1516e.FederationExecutionInformation;
import hla.rti1516e.FederationExecutionInformationSet;
import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.exceptions.CouldNotCreateLogicalTimeFactory;
import hla.rti1516e.exceptions.RTIexception;
import java.net.URL;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.clock.TimeFactories;
import org.tactus.rti.federate.session.Callback;
import org.tactus.rti.federate.session.Channel;
import org.tactus.rti.federate.session.Inbox;
import org.tactus.rti.handle.ExecutionInformationSet;
import org.tactus.rti.wire.FederationMessages.Create;
import org.tactus.rti.wire.FederationMessages.Destroy;
import org.tactus.rti.wire.FederationMessages.ExecutionEntry;
import org.tactus.rti.wire.FederationMessages.ExecutionList;
import org.tactus.rti.wire.FederationMessages.FindExecution;
import org.tactus.rti.wire.FederationMessages.ListExecutions;
import org.tactus.rti.wire.FederationMessages.TimeChoice;
import org.tactus.rti.wire.Limits;

/** 4.5 to 4.8: the services that need a connection, but no membership. */
public final class ExecutionServices {
  private final Channel channel;

  public ExecutionServices(Channel channel, Inbox inbox) {
    this.channel = channel;
    inbox.onDelivery(ExecutionList.class, ExecutionServices::report);
  }

  public void createFederationExecution(String name, URL module) throws RTIexception {
    createFederationExecution(name, new URL[] {module}, null, null);
  }

  public void createFederationExecution(String name, URL[] modules) throws RTIexception {
    createFederationExecution(name, modules, null, null);
  }

  public void createFederationExecution(String name, URL[] modules, String timeType)
      throws RTIexception {
    createFederationExecution(name, modules, null, timeType);
  }

  public void createFederationExecution(String name, URL[] modules, URL mim) throws RTIexception {
    createFederationExecution(name, modules, mim, null);
  }

  public void createFederationExecution(
      String name, URL[] modules, @Nullable URL mim, @Nullable String timeType)
      throws RTIexception {
    String type = timeType == null || timeType.isEmpty() ? TimeFactories.DEFAULT : timeType;
    TimeChoice time =
        type.equals(TimeFactories.FIRST_JOINER)
            ? new TimeChoice(type, List.of())
            : choiceOf(factory(type));
    channel.call(
        new Create(
            Limits.name("federation name", name),
            channel.aside(() -> Modules.readMim(mim)),
            channel.aside(() -> Modules.read(modules)),
            time));
  }

  public void destroyFederationExecution(String name) throws RTIexception {
    channel.call(new Destroy(Limits.name("federation name", name)));
  }

  public void listFederationExecutions() throws RTIexception {
    channel.call(new ListExecutions());
  }

  /**
   * The time factory with which to join a federation.
   *
   * @param wanted the type that this federate's settings insist on, if any
   */
  public LogicalTimeFactory<?, ?> timeFactoryOf(String federation, @Nullable String wanted)
      throws RTIexception {
    String actual = channel.call(new FindExecution(federation), ExecutionEntry.class).timeType();
    if (wanted != null) {
      return factory(wanted);
    }
    return factory(actual.equals(TimeFactories.FIRST_JOINER) ? TimeFactories.DEFAULT : actual);
  }

  public static TimeChoice choiceOf(LogicalTimeFactory<?, ?> factory) {
    return new TimeChoice(factory.getName(), TimeFactories.classPathOf(factory));
  }

  private static LogicalTimeFactory<?, ?> factory(String name)
      throws CouldNotCreateLogicalTimeFactory {
    LogicalTimeFactory<?, ?> factory = TimeFactories.find(name);
    if (factory == null) {
      throw new CouldNotCreateLogicalTimeFactory(
          "No time type "
              + Limits.quote(name)
              + " is on this federate's class path. Use HLAfloat64Time or HLAinteger64Time, or list"
              + " its factory in META-INF/services/hla.rti1516e.LogicalTimeFactory");
    }
    return factory;
  }

  private static Callback report(ExecutionList list) {
    FederationExecutionInformationSet executions = new ExecutionInformationSet();
    for (ExecutionEntry entry : list.executions()) {
      executions.add(new FederationExecutionInformation(entry.name(), entry.timeType()));
    }
    return federate -> federate.reportFederationExecutions(executions);
  }
}
