package org.tactus.conformance.suite.mom;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.tactus.conformance.fixture.Interaction.SIGNAL;
import static org.tactus.conformance.fixture.Kind.INTERACTION;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;
import static org.tactus.conformance.fixture.Switch.EXCEPTION_REPORTING;
import static org.tactus.conformance.fixture.Switch.SERVICE_REPORTING;

import hla.rti1516e.RegionHandle;
import hla.rti1516e.ServiceGroup;
import hla.rti1516e.exceptions.FederateServiceInvocationsAreBeingReportedViaMOM;
import hla.rti1516e.exceptions.ObjectClassNotPublished;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.opentest4j.AssertionFailedError;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;

final class MomReportingChecks extends MomScenario {
  private static final String INVOCATION = "HLAreportServiceInvocation";
  private static final String EXCEPTION = "HLAreportException";

  private void report(Federate target, boolean on) throws Exception {
    manager.tell(target, "HLAadjust.HLAsetServiceReporting", "HLAreportingState", on);
  }

  private void subscribeWorkerToReports() throws RTIexception {
    new Manager(worker).listenFor(INVOCATION);
  }

  /** The standard does not fix how a service's name is spelt. */
  private static Values about(String service, List<Values> reports) throws Exception {
    var names = new ArrayList<String>();
    for (Values report : reports) {
      names.add(report.text("HLAservice"));
      if (report
          .text("HLAservice")
          .replace(" ", "")
          .toLowerCase(Locale.ROOT)
          .contains(service.toLowerCase(Locale.ROOT))) {
        return report;
      }
    }
    throw new AssertionFailedError("A service was not reported", service, names.toString());
  }

  @Check(rules = "G18", clause = "11.5")
  void callsAndCallbacksAreReportedAndNumberedFromZero() throws Exception {
    manager.listenFor(INVOCATION);
    report(worker, true);
    worker.reserve("bus");
    report(worker, false);
    List<Values> reports = manager.reports(INVOCATION);
    about("reserveObjectInstanceName", reports).expect("HLAsuccessIndicator", true);
    about("objectInstanceNameReserv", reports).expect("HLAfederate", worker.handle());
    for (int i = 0; i < reports.size(); i++) {
      reports.get(i).expect("HLAserialNumber", i);
    }
    worker.publish(SIGNAL);
    boss.hearsNo(INTERACTION);
  }

  @Check(rules = "G5", clause = "11.4.1")
  void aRegionOnTheServiceGroupSelectsItsReports() throws Exception {
    RegionHandle time =
        manager.point(
            "HLAserviceGroup", boss.rti.normalizeServiceGroup(ServiceGroup.TIME_MANAGEMENT));
    boss.rti.subscribeInteractionClassWithRegions(
        manager.interaction("HLAfederate.HLAreport." + INVOCATION), boss.regions(time));
    report(worker, true);
    worker.publish(SIGNAL);
    worker.rti.enableAsynchronousDelivery();
    List<Values> reports = manager.reports(INVOCATION);
    about("enableAsynchronousDelivery", reports);
    assertEquals(1, reports.size(), "reports");
  }

  @Check(rules = "G19", clause = "11.5")
  void aReportedFederateCannotSubscribeToTheReports() throws Exception {
    report(worker, true);
    refuses(FederateServiceInvocationsAreBeingReportedViaMOM.class, this::subscribeWorkerToReports);
  }

  @Check(rules = "G19", clause = "11.5")
  void aSubscriberOfTheReportsCannotBeReported() throws Exception {
    subscribeWorkerToReports();
    manager.listenFor("HLAreportMOMexception");
    report(worker, true);
    manager.report("HLAreportMOMexception").expect("HLAparameterError", false);
  }

  @Check(rules = "G20", clause = "11.6")
  void exceptionsAreReportedOnlyWhileTheSwitchIsOn() throws Exception {
    manager.listenFor(EXCEPTION);
    refuses(TimeRegulationIsNotEnabled.class, worker.rti::disableTimeRegulation);
    boss.hearsNo(INTERACTION);
    manager.tell(worker, "HLAadjust.HLAsetExceptionReporting", "HLAreportingState", true);
    refuses(TimeRegulationIsNotEnabled.class, worker.rti::disableTimeRegulation);
    about("disableTimeRegulation", manager.reports(EXCEPTION))
        .expect("HLAfederate", worker.handle());
  }

  @Check(
      rules = "G20",
      clause = "11.6",
      switches = {EXCEPTION_REPORTING, SERVICE_REPORTING})
  void bothReportingSwitchesStartFromTheFdd() throws Exception {
    manager.listenFor(EXCEPTION);
    refuses(FederateServiceInvocationsAreBeingReportedViaMOM.class, this::subscribeWorkerToReports);
    about("subscribeInteractionClass", manager.reports(EXCEPTION));
  }

  @Check(
      rules = {"G18", "G21"},
      clause = "11.6")
  void aFailedCallIsReportedWithItsArgumentsAndItsException() throws Exception {
    manager.listenFor(INVOCATION);
    report(worker, true);
    refuses(ObjectClassNotPublished.class, () -> worker.register(VEHICLE));
    Values report =
        about("registerObjectInstance", manager.reports(INVOCATION))
            .expect("HLAsuccessIndicator", false);
    assertFalse(report.text("HLAexception").isEmpty(), "the exception is empty");
    assertFalse(report.texts("HLAsuppliedArguments").isEmpty(), "no arguments");
    assertEquals(List.of(), report.texts("HLAreturnedArguments"));
  }
}
