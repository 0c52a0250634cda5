package org.tactus.rti.simulation;

import static java.util.stream.Collectors.joining;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** A federate that writes down every callback, and can send the MOM's interactions. */
final class Diarist extends Actor {
  /** One callback. */
  record Entry(String callback, List<Object> arguments) {
    @Override
    public String toString() {
      return callback + arguments.stream().map(Diarist::show).collect(joining(", ", "(", ")"));
    }
  }

  final List<Entry> diary = new ArrayList<>();

  Diarist(Network network, String name, String type, String timeType) throws RTIexception {
    super(network);
    join(name, type, timeType);
  }

  @Override
  FederateAmbassador callbacks() {
    return (FederateAmbassador)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {FederateAmbassador.class},
            (proxy, method, given) -> {
              diary.add(
                  new Entry(method.getName(), given == null ? List.of() : Arrays.asList(given)));
              try {
                return method.invoke(this, given);
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            });
  }

  @Override
  public void initiateFederateSave(String label) {
    unlessDone(rti::federateSaveBegun);
    unlessDone(rti::federateSaveComplete);
  }

  @Override
  public void initiateFederateRestore(String label, String name, FederateHandle federate) {
    handle = federate;
    unlessDone(rti::federateRestoreComplete);
  }

  private static void unlessDone(Call step) {
    try {
      step.run();
    } catch (RTIinternalError e) {
      throw new AssertionError(e);
    } catch (RTIexception e) {
      // A manager has taken the step for this federate, or has resigned it.
    }
  }

  /** Sends an interaction that this federate publishes, with its parameters by name. */
  void send(String path, Map<String, byte[]> parameters) throws RTIexception {
    InteractionClassHandle type = rti.getInteractionClassHandle(path);
    ParameterHandleValueMap values = rti.getParameterHandleValueMapFactory().create(4);
    for (Map.Entry<String, byte[]> each : parameters.entrySet()) {
      values.put(rti.getParameterHandle(type, each.getKey()), each.getValue());
    }
    rti.sendInteraction(type, values, new byte[0]);
  }

  private static String show(Object value) {
    if (value instanceof byte[] bytes) {
      return HexFormat.of().formatHex(bytes);
    } else if (value instanceof Map<?, ?> map) {
      return show(map.entrySet());
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return entry.getKey() + "=" + show(entry.getValue());
    } else if (value instanceof Collection<?> items) {
      return items.stream().map(Diarist::show).sorted().toList().toString();
    }
    return String.valueOf(value);
  }
}
