package org.tactus.rti.federate.federation;

import hla.rti1516e.exceptions.CouldNotOpenFDD;
import hla.rti1516e.exceptions.CouldNotOpenMIM;
import hla.rti1516e.exceptions.DesignatorIsHLAstandardMIM;
import hla.rti1516e.exceptions.ErrorReadingFDD;
import hla.rti1516e.exceptions.ErrorReadingMIM;
import hla.rti1516e.exceptions.RTIexception;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.binary.ModelCodec;
import org.tactus.fom.model.FomException;
import org.tactus.fom.model.FomModule;
import org.tactus.fom.model.ObjectModel;
import org.tactus.fom.read.ModuleReader;
import org.tactus.rti.wire.Passel;

/** Reads a federate's object model files, and encodes them for the executive to merge. */
public final class Modules {
  private Modules() {}

  public static byte[] read(@Nullable URL @Nullable [] urls)
      throws CouldNotOpenFDD, ErrorReadingFDD {
    List<FomModule> modules = new ArrayList<>();
    try {
      for (URL url : urls == null ? new URL[0] : urls) {
        modules.add(ModuleReader.read(url));
      }
    } catch (FomException e) {
      if (e.kind() == FomException.Kind.CANNOT_OPEN) {
        throw new CouldNotOpenFDD(e.getMessage(), e);
      }
      throw new ErrorReadingFDD(e.getMessage(), e);
    }
    return ModelCodec.encodeModules(modules);
  }

  /** No bytes stand for the standard MIM. */
  static byte[] readMim(@Nullable URL url) throws RTIexception {
    if (url == null) {
      return Passel.NO_BYTES;
    }
    String path = url.getPath();
    if (path.substring(path.lastIndexOf('/') + 1).equals("HLAstandardMIM")) {
      throw new DesignatorIsHLAstandardMIM(
          "HLAstandardMIM names the built-in MIM; pass no MIM to use that one");
    }
    try {
      return read(new URL[] {url});
    } catch (CouldNotOpenFDD e) {
      throw new CouldNotOpenMIM(e.getMessage(), e);
    } catch (ErrorReadingFDD e) {
      throw new ErrorReadingMIM(e.getMessage(), e);
    }
  }

  /** Decodes a model from the executive. */
  public static ObjectModel decode(byte[] model) {
    try {
      return ModelCodec.decode(model);
    } catch (FomException e) {
      throw new IllegalArgumentException("a broken object model", e);
    }
  }
}
