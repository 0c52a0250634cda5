package hla.rti.jlc;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.function.Function;

/**
 * The look-up behind the two older RtiFactoryFactory classes. It is not part of the standard, and
 * public only so that they can share it.
 *
 * <p>A list in the user's home numbers its RTIs ({@code 1.name}, {@code 1.factory}) and picks one
 * with {@code Default=1}. Without one, {@link ServiceLoader} finds them.
 *
 * @param <F> the API's RtiFactory
 * @param <E> the API's RTIinternalError
 */
public final class RtiList<F, E extends Exception> {
  private final Class<F> type;
  private final Function<F, String> nameOf;
  private final Function<String, E> failure;
  private final List<String> fileNames;

  /** Reads the first of {@code fileNames} that exists, afresh at each call. */
  public RtiList(
      Class<F> type, Function<F, String> nameOf, Function<String, E> failure, String... fileNames) {
    this.type = type;
    this.nameOf = nameOf;
    this.failure = failure;
    this.fileNames = List.of(fileNames);
  }

  /** Returns the list's default, unless that is a factory for the other API. */
  public F preferred() throws E {
    Optional<Path> file = file();
    Properties list = read(file);
    String number = list.getProperty("Default", "").strip();
    if (!number.isEmpty()) {
      String className = list.getProperty(number + ".factory");
      if (className == null) {
        throw failure.apply(
            file.orElseThrow() + " has Default=" + number + ", but no " + number + ".factory");
      }
      Class<?> listed = load(className, ", the default in " + file.orElseThrow() + ",");
      if (type.isAssignableFrom(listed)) {
        return make(listed);
      }
    }
    return ServiceLoader.load(type)
        .findFirst()
        .orElseThrow(() -> failure.apply("No RTI was found: put an RTI's jar on the class path"));
  }

  /** Makes the factory of the class that is named. */
  public F ofClass(String className) throws E {
    return make(load(className, ""));
  }

  /** Returns the listed RTIs, then those on the class path. */
  public Map<String, String> available() throws E {
    Map<String, String> rtis = new LinkedHashMap<>();
    Properties list = read(file());
    for (int i = 1; list.containsKey(i + ".name") && list.containsKey(i + ".factory"); i++) {
      rtis.put(list.getProperty(i + ".name").strip(), list.getProperty(i + ".factory").strip());
    }
    for (F factory : ServiceLoader.load(type)) {
      rtis.putIfAbsent(nameOf.apply(factory), factory.getClass().getName());
    }
    return rtis;
  }

  private Class<?> load(String className, String origin) throws E {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    try {
      return Class.forName(
          className.strip(), false, context == null ? type.getClassLoader() : context);
    } catch (ClassNotFoundException | LinkageError e) {
      throw failed("The RTI factory " + className + origin + " is not on the class path", e);
    }
  }

  private F make(Class<?> factory) throws E {
    if (!type.isAssignableFrom(factory)) {
      throw failure.apply(factory.getName() + " is not an " + type.getName());
    }
    try {
      return type.cast(factory.getConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      throw failed("The RTI factory " + factory.getName() + " could not be made", e);
    }
  }

  private Optional<Path> file() {
    return fileNames.stream()
        .map(name -> Path.of(System.getProperty("user.home", ""), name))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  private Properties read(Optional<Path> file) throws E {
    Properties list = new Properties();
    if (file.isPresent()) {
      try {
        list.load(new StringReader(text(Files.readAllBytes(file.get()))));
      } catch (IOException | IllegalArgumentException e) {
        throw failed(file.get() + " could not be read: " + e.getMessage(), e);
      }
    }
    return list;
  }

  /** Windows editors write a byte order mark, in UTF-8 or UTF-16. */
  private static String text(byte[] bytes) {
    boolean wide = bytes.length > 0 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
    String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private E failed(String message, Throwable cause) {
    E error = failure.apply(message);
    error.initCause(cause);
    return error;
  }
}
