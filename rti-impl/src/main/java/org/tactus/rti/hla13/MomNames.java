package org.tactus.rti.hla13;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The 1.3 names of the root classes and the MOM. Most are the 2010 name without "HLA", and
 * capitalized.
 */
final class MomNames {
  private static final String PREFIX = "HLA";

  /** The others: a 2010 name, alone or after that of its class, and the 1.3 name. */
  private static final Map<String, String> RENAMED =
      """
      HLAFOMmoduleDesignatorList FEDid
      HLAGALT LBTS
      HLALITS MinNextEventTime
      HLAlogicalTime FederateTime
      HLAnextMessageRequest NextEventRequest
      HLAnextMessageRequestAvailable NextEventRequestAvailable
      HLAobjectInstanceCounts ObjectCounts
      HLAobjectInstancesReflected ObjectsReflected
      HLAobjectInstancesThatCanBeDeleted ObjectsOwned
      HLAobjectInstancesUpdated ObjectsUpdated
      HLAownedInstanceAttributeList OwnedAttributeList
      HLApublishObjectClassAttributes PublishObjectClass
      HLAreportException Alert
      HLAreportException.HLAexception AlertDescription
      HLAreportObjectClassPublication ReportObjectPublication
      HLAreportObjectClassSubscription ReportObjectSubscription
      HLAreportObjectInstanceInformation ReportObjectInformation
      HLAreportObjectInstancesReflected ReportObjectsReflected
      HLAreportObjectInstancesThatCanBeDeleted ReportObjectsOwned
      HLAreportObjectInstancesUpdated ReportObjectsUpdated
      HLAreportServiceInvocation.HLAexception ExceptionDescription
      HLArequestAttributeTransportationTypeChange ChangeAttributeTransportationType
      HLArequestInteractionTransportationTypeChange ChangeInteractionTransportationType
      HLArequestObjectInstanceInformation RequestObjectInformation
      HLArequestObjectInstancesReflected RequestObjectsReflected
      HLArequestObjectInstancesThatCanBeDeleted RequestObjectsOwned
      HLArequestObjectInstancesUpdated RequestObjectsUpdated
      HLAreturnedArguments ReturnedArgument
      HLAsendOrder OrderingType
      HLAsetExceptionReporting SetExceptionLogging
      HLAsetExceptionReporting.HLAreportingState LoggingState
      HLAtimeStamp FederationTime
      HLAtransportation TransportationType
      HLAunpublishObjectClassAttributes UnpublishObjectClass
      HLAunsubscribeObjectClassAttributes UnsubscribeObjectClass
      """
          .lines()
          .map(line -> line.split(" ", 2))
          .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));

  /** Parameters that only 1.3 has get handles from here up, far above any of the FDD. */
  static final int FIRST_EXTRA = 1 << 30;

  /** The first this many extras hold the 2010 list of supplied arguments, one each. */
  static final int SUPPLIED_ARGUMENTS = 5;

  private record Extra(String className, String name) {}

  private static final List<Extra> EXTRAS =
      List.of(
          new Extra("HLAreportServiceInvocation", "SuppliedArgument1"),
          new Extra("HLAreportServiceInvocation", "SuppliedArgument2"),
          new Extra("HLAreportServiceInvocation", "SuppliedArgument3"),
          new Extra("HLAreportServiceInvocation", "SuppliedArgument4"),
          new Extra("HLAreportServiceInvocation", "SuppliedArgument5"),
          new Extra("HLAreportServiceInvocation", "Initiator"),
          new Extra("HLAreportServiceInvocation", "ExceptionID"),
          new Extra("HLAreportException", "AlertSeverity"),
          new Extra("HLAreportException", "AlertID"),
          new Extra("HLAenableTimeRegulation", "FederationTime"));

  private MomNames() {}

  /** Returns whether a member of a class, both by their 2010 names, is one that the MIM defines. */
  static boolean isMom(String className, String member) {
    return member.startsWith(PREFIX) && isMom(className);
  }

  private static boolean isMom(String className) {
    return className.contains("Root.HLAmanager");
  }

  static String ofClass(String path) {
    String[] steps = path.split("\\.", -1);
    for (int i = 0; i < (isMom(path) ? steps.length : 1); i++) {
      steps[i] = ofStep(steps[i]);
    }
    return String.join(".", steps);
  }

  static String ofMember(String className, String member) {
    return isMom(className, member)
        ? RENAMED.getOrDefault(leaf(className) + "." + member, ofStep(member))
        : member;
  }

  private static String ofStep(String name) {
    if (!name.startsWith(PREFIX) || name.equals(PREFIX)) {
      return name;
    }
    return RENAMED.getOrDefault(
        name,
        Character.toUpperCase(name.charAt(PREFIX.length())) + name.substring(PREFIX.length() + 1));
  }

  private static String leaf(String path) {
    return path.substring(path.lastIndexOf('.') + 1);
  }

  /** Returns the handle of a parameter that only 1.3 has, or -1. */
  static int handleOfExtra(String className, @Nullable String name) {
    return IntStream.range(FIRST_EXTRA, FIRST_EXTRA + EXTRAS.size())
        .filter(handle -> name != null && name.equalsIgnoreCase(nameOfExtra(className, handle)))
        .findFirst()
        .orElse(-1);
  }

  static @Nullable String nameOfExtra(String className, int handle) {
    if (handle < FIRST_EXTRA || handle >= FIRST_EXTRA + EXTRAS.size() || !isMom(className)) {
      return null;
    }
    Extra extra = EXTRAS.get(handle - FIRST_EXTRA);
    return extra.className().equals(leaf(className)) ? extra.name() : null;
  }
}
