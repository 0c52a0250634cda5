package org.tactus.conformance.suite.mom;

import static java.util.stream.Collectors.toMap;
import static org.junit.jupiter.api.Assertions.assertEquals;

import hla.rti1516e.exceptions.RTIexception;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.opentest4j.AssertionFailedError;
import org.tactus.conformance.fixture.Callback;

/** The values of a MOM report or reflection, by name. */
final class Values {
  /** Finds the handle of a parameter or an attribute. */
  interface Handles {
    Object of(String name) throws RTIexception;
  }

  final Callback callback;
  private final Handles handles;

  Values(Callback callback, Handles handles) {
    this.callback = callback;
    this.handles = handles;
  }

  boolean has(String name) throws RTIexception {
    return callback.value(handles.of(name)).isPresent();
  }

  ByteBuffer bytes(String name) throws RTIexception {
    return ByteBuffer.wrap(
        callback
            .value(handles.of(name))
            .orElseThrow(
                () ->
                    new AssertionFailedError("A MOM value is missing", name, callback.toString())));
  }

  boolean is(String name, Object value) throws Exception {
    return has(name) && MomCodec.hex(value).equals(MomCodec.hex(bytes(name).array()));
  }

  Values expect(String name, Object value) throws Exception {
    assertEquals(
        MomCodec.hex(value), MomCodec.hex(bytes(name).array()), name + " should be " + value);
    return this;
  }

  int number(String name) throws RTIexception {
    return MomCodec.number(bytes(name));
  }

  String text(String name) throws RTIexception {
    return MomCodec.text(bytes(name));
  }

  List<String> texts(String name) throws RTIexception {
    return MomCodec.list(bytes(name), MomCodec::text);
  }

  Set<String> handles(String name) throws RTIexception {
    return Set.copyOf(MomCodec.list(bytes(name), MomCodec::handleHex));
  }

  /** Reads a list of records that each hold a handle and a number. */
  Map<String, Integer> numbers(String name) throws RTIexception {
    return MomCodec.list(bytes(name), in -> Map.entry(MomCodec.handleHex(in), MomCodec.number(in)))
        .stream()
        .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
  }
}
