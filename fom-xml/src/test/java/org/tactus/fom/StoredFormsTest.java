package org.tactus.fom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactus.fom.Modules.assertRefused;
import static org.tactus.fom.Modules.merge;
import static org.tactus.fom.Modules.parse;
import static org.tactus.fom.Modules.resource;
import static org.tactus.fom.Modules.sample;
import static org.tactus.fom.Modules.text;
import static org.tactus.fom.model.FomException.Kind.UNREADABLE;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tactus.fom.binary.ModelCodec;
import org.tactus.fom.merge.ModelMerger;
import org.tactus.fom.model.FomModule;
import org.tactus.fom.model.ObjectModel;
import org.tactus.fom.omt.DataType;
import org.tactus.fom.read.ModuleReader;
import org.tactus.fom.write.FddWriter;

class StoredFormsTest {
  @Test
  void modulesAndModelsSurviveTheBinaryForm() throws Exception {
    List<FomModule> modules = List.of(sample("harbour.xml"), sample("harbour.fed"));
    ObjectModel model = merge(sample("harbour.xml"));
    ObjectModel decoded = ModelCodec.decode(ModelCodec.encode(model));

    assertThat(ModelCodec.decodeModules(ModelCodec.encodeModules(modules))).isEqualTo(modules);
    assertThat(decoded.tables()).isEqualTo(model.tables());
    assertThat(decoded.moduleDesignators()).containsExactly("harbour.xml");
    assertThat(decoded.mimDesignator()).isEqualTo("HLAstandardMIM");
  }

  /** Saves hold a fingerprint: if this one changes, no earlier save can be restored. */
  @Test
  void versionOneAndItsFingerprintStayAsTheyAre() throws Exception {
    String fingerprint = "157a48850256623e63ba5a1bd8722a690e2e91b39a1bc12cdadaceef8a30f737";
    assertThat(ModelCodec.decode(resource("harbour-v1.model")).fingerprint())
        .isEqualTo(fingerprint);
    assertThat(merge(sample("harbour.xml")).fingerprint()).isEqualTo(fingerprint);
  }

  @Test
  void anotherVersionIsRefusedByNumber() throws Exception {
    byte[] bytes = resource("harbour-v1.model");
    bytes[2 + "tactus model".length()] = 9;
    assertRefused(UNREADABLE, () -> ModelCodec.decode(bytes), "version 9", "version 1");
  }

  @Test
  void theCurrentFddReadsBackWithItsDatatypesAndOddNames() throws Exception {
    ObjectModel model =
        merge(sample("harbour.xml"), parse("m", "(FED (objects (class \"<b>&c\")))"));
    ObjectModel again = merge(ModuleReader.parse("fdd", FddWriter.toXml(model)));

    assertThat(again.objectClass("<b>&c")).isNotNull();
    assertThat(again.fingerprint()).isEqualTo(model.fingerprint());
    for (DataType type : model.tables().dataTypes()) {
      assertThat(again.dataType(type.name()))
          .usingRecursiveComparison()
          .ignoringFields("origin")
          .isEqualTo(type);
    }
  }

  @Test
  void mergingDecodingAndFedFilesNeedNoJaxb() throws Exception {
    URL classes = ModelCodec.class.getProtectionDomain().getCodeSource().getLocation();
    try (var alone =
        new URLClassLoader(new URL[] {classes}, ClassLoader.getPlatformClassLoader())) {
      Class<?> reader = alone.loadClass(ModuleReader.class.getName());
      Object mim = reader.getMethod("standardMim").invoke(null);
      Object fed =
          reader
              .getMethod("parse", String.class, String.class)
              .invoke(null, "m", text("harbour.fed"));
      Object model =
          alone
              .loadClass(ModelMerger.class.getName())
              .getMethod("create", mim.getClass(), List.class)
              .invoke(null, mim, List.of(fed));
      Object decoded =
          alone
              .loadClass(ModelCodec.class.getName())
              .getMethod("decode", byte[].class)
              .invoke(null, (Object) resource("harbour-v1.model"));

      var fingerprint = model.getClass().getMethod("fingerprint");
      assertThat(fingerprint.invoke(model)).isEqualTo(fingerprint.invoke(decoded));
    }
  }
}
