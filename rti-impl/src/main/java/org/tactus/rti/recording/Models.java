package org.tactus.rti.recording;

import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tactus.fom.merge.ModelMerger;
import org.tactus.fom.model.FomException;
import org.tactus.fom.model.ModelClass;
import org.tactus.fom.model.ObjectModel;
import org.tactus.fom.read.ModuleReader;

/** Turns the FDD that a recording holds into a model, and a model into a module for the RTI. */
final class Models {
  private Models() {}

  /** Calls a service that takes modules. */
  interface Service {
    void call(URL[] modules) throws RTIexception;
  }

  static ObjectModel parse(String xml) throws RecordingException {
    try {
      return ModelMerger.create(
          ModuleReader.standardMim(), List.of(ModuleReader.parse("HLAcurrentFDD", xml)));
    } catch (FomException e) {
      throw new RecordingException("The federation's FDD cannot be read: " + e.getMessage(), e);
    }
  }

  /** The standard API takes a module only by its URL, so the text passes through a file. */
  static void supply(String xml, Service service) throws IOException, RTIexception {
    Path file = Files.createTempFile("tactus-replay-", ".xml");
    try {
      service.call(new URL[] {Files.writeString(file, xml).toUri().toURL()});
    } finally {
      Files.delete(file);
    }
  }

  /** Returns whether a class carries federates' traffic: neither a root nor a part of the MOM. */
  static boolean carriesTraffic(ModelClass<?, ?> type) {
    int dot = type.name().indexOf('.');
    return dot >= 0 && !(type.name() + ".").startsWith("HLAmanager.", dot + 1);
  }
}
