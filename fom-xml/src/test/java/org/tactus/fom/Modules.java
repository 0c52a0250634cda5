package org.tactus.fom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.tactus.fom.merge.ModelMerger;
import org.tactus.fom.model.FomException;
import org.tactus.fom.model.FomModule;
import org.tactus.fom.model.ObjectModel;
import org.tactus.fom.read.ModuleReader;

/** The harbour samples, and small modules that are written in place. */
final class Modules {
  static final String NAMESPACE = "http://standards.ieee.org/IEEE1516-2010";

  private Modules() {}

  static byte[] resource(String name) throws IOException {
    try (InputStream in = Modules.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  static String text(String sample) throws IOException {
    return new String(resource(sample), StandardCharsets.UTF_8);
  }

  static FomModule sample(String name) throws IOException, FomException {
    return ModuleReader.read(name, resource(name));
  }

  static FomModule parse(String designator, String text) throws FomException {
    return ModuleReader.read(designator, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Returns a 1516-2010 module whose tables start on line 2. */
  static FomModule module(String designator, String tables) throws FomException {
    return parse(
        designator, "<objectModel xmlns='" + NAMESPACE + "'>\n" + tables + "</objectModel>");
  }

  static FomModule objects(String designator, String classes) throws FomException {
    return module(
        designator,
        "<objects><objectClass name='HLAobjectRoot'>" + classes + "</objectClass></objects>");
  }

  static ObjectModel merge(FomModule... modules) throws FomException {
    return ModelMerger.create(ModuleReader.standardMim(), List.of(modules));
  }

  static List<String> tolerated(FomModule... modules) {
    return ModelMerger.check(ModuleReader.standardMim(), List.of(modules)).tolerated();
  }

  static void assertRefused(FomException.Kind kind, ThrowingCallable call, String... words) {
    assertThatThrownBy(call)
        .isInstanceOfSatisfying(FomException.class, e -> assertThat(e.kind()).isEqualTo(kind))
        .hasMessageContainingAll(words);
  }
}
