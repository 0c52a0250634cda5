package org.tactus.fom.binary;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tactus.fom.model.FomException;
import org.tactus.fom.model.FomModule;
import org.tactus.fom.model.ObjectModel;
import org.tactus.fom.omt.Limits;
import org.tactus.fom.omt.Tables;

/** Converts modules and models to bytes and back. Each form starts with its kind and version. */
public final class ModelCodec {
  private static final int VERSION = 1;
  private static final String MODULES = "tactus modules";
  private static final String MODEL = "tactus model";

  private ModelCodec() {}

  /** Encodes modules with their texts, but without what their reader tolerated. */
  public static byte[] encodeModules(List<FomModule> modules) {
    Output out = new Output().string(MODULES).number(VERSION);
    out.list(
        modules,
        module -> {
          out.string(module.designator()).text(module.text());
          new TablesEncoder(out).write(module.tables());
        });
    return out.toByteArray();
  }

  public static List<FomModule> decodeModules(byte[] bytes) throws FomException {
    return decode(
        bytes,
        MODULES,
        decoder ->
            decoder
                .in()
                .list(
                    () ->
                        new FomModule(
                            decoder.designator(), decoder.in().text(), decoder.read(), List.of())));
  }

  /** Encodes the merged tables. Of the MIM and the modules, only the designators are kept. */
  public static byte[] encode(ObjectModel model) {
    Output out = new Output().string(MODEL).number(VERSION);
    new TablesEncoder(out).write(model.tables());
    out.string(model.mimDesignator()).list(model.moduleDesignators(), out::string);
    return out.toByteArray();
  }

  public static ObjectModel decode(byte[] bytes) throws FomException {
    return decode(
        bytes,
        MODEL,
        decoder -> {
          Supplier<FomModule> named =
              () -> new FomModule(decoder.designator(), "", Tables.EMPTY, List.of());
          return new ObjectModel(decoder.read(), named.get(), decoder.in().list(named));
        });
  }

  private static <T> T decode(byte[] bytes, String kind, Function<TablesDecoder, T> body)
      throws FomException {
    try {
      Input in = new Input(bytes);
      if (!in.string(Limits.NAME_CHARS).equals(kind)) {
        throw new IllegalArgumentException("it starts as something else");
      }
      long version = in.number();
      if (version != VERSION) {
        throw new IllegalArgumentException(
            "it has version " + version + ", and this Tactus reads version " + VERSION);
      }
      T value = body.apply(new TablesDecoder(in));
      in.end();
      return value;
    } catch (IllegalArgumentException e) {
      throw new FomException(
          FomException.Kind.UNREADABLE,
          "the binary form \"" + kind + "\" cannot be read: " + e.getMessage(),
          e);
    }
  }
}
