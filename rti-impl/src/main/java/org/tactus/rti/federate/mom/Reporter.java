package org.tactus.rti.federate.mom;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ServiceGroup;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.Attribute;
import org.tactus.fom.model.InteractionClass;
import org.tactus.fom.model.ObjectClass;
import org.tactus.fom.model.Parameter;
import org.tactus.fom.model.Switch;
import org.tactus.rti.federate.session.Handles;
import org.tactus.rti.federate.session.Self;
import org.tactus.rti.mom.MomData;
import org.tactus.rti.wire.MomMessages.Datum;
import org.tactus.rti.wire.MomMessages.Invocation;
import org.tactus.rti.wire.MomMessages.Report;

/** 11.5: reports a federate's calls, callbacks and exceptions, while its switches ask for that. */
public final class Reporter {
  /** Characters of an argument, and bytes of a value, past which a report cuts them. */
  private static final int SHOWN = 4096;

  /** Evoking would flood the reports with nothing, and factories are not services. */
  private static final Pattern UNREPORTED = Pattern.compile("evoke.*|get.*Factory|getHLAversion");

  private record Grouping(ServiceGroup group, Pattern names) {
    Grouping(ServiceGroup group, String names) {
      this(group, Pattern.compile(names));
    }
  }

  /** The first that fits a name gives its group. All other names are of object management. */
  private static final List<Grouping> GROUPINGS =
      List.of(
          new Grouping(ServiceGroup.SUPPORT_SERVICES, "^(get|set|normalize)|(Callbacks|Switch)$"),
          new Grouping(ServiceGroup.DATA_DISTRIBUTION_MANAGEMENT, "Region"),
          new Grouping(ServiceGroup.OWNERSHIP_MANAGEMENT, "Owne|Divestiture"),
          new Grouping(
              ServiceGroup.TIME_MANAGEMENT,
              "[tT]ime|^nextMessage|^flush|[rR]etract|GALT|LITS|Lookahead|Asynchronous|OrderType"),
          new Grouping(
              ServiceGroup.DECLARATION_MANAGEMENT,
              "publish|subscribe|RegistrationFor|^turnInteractions"),
          new Grouping(ServiceGroup.FEDERATION_MANAGEMENT, "connect|[fF]ederat|[sS]ynchroniz"));

  private final Self self;
  private int serial;

  public Reporter(Self self) {
    this.self = self;
  }

  public boolean reportsServices() {
    return self.isOn(Switch.SERVICE_REPORTING);
  }

  /** Reports a call that has ended, as far as the switches ask. */
  public void called(
      Method service,
      Object @Nullable [] arguments,
      @Nullable Object result,
      @Nullable Throwable failure) {
    if (reportsServices() && !UNREPORTED.matcher(service.getName()).matches()) {
      invoked(service, arguments, result, failure);
    }
    if (failure != null && self.isOn(Switch.EXCEPTION_REPORTING)) {
      self.channel()
          .tell(
              new Report(
                  "HLAreportException",
                  List.of(
                      new Datum("HLAservice", MomData.text(service.getName())),
                      new Datum("HLAexception", MomData.text(describe(failure))))));
    }
  }

  /** A stand-in for the federate that reports each callback, under the lock, when it has ended. */
  public FederateAmbassador watch(FederateAmbassador federate, Lock lock) {
    InvocationHandler handler =
        (proxy, callback, arguments) -> {
          Throwable failure = null;
          try {
            return callback.invoke(federate, arguments);
          } catch (InvocationTargetException e) {
            failure = Objects.requireNonNull(e.getCause());
            throw failure;
          } finally {
            lock.lock();
            try {
              invoked(callback, arguments, null, failure);
            } finally {
              lock.unlock();
            }
          }
        };
    return (FederateAmbassador)
        Proxy.newProxyInstance(
            FederateAmbassador.class.getClassLoader(),
            new Class<?>[] {FederateAmbassador.class},
            handler);
  }

  public int save() {
    return serial;
  }

  public void restore(int saved) {
    serial = saved;
  }

  static String describe(Throwable failure) {
    return cut(failure.getClass().getSimpleName() + ": " + failure.getMessage());
  }

  private void invoked(
      Method service,
      Object @Nullable [] arguments,
      @Nullable Object result,
      @Nullable Throwable failure) {
    List<Object> supplied = arguments == null ? List.of() : Arrays.asList(arguments);
    List<Object> returned = result == null ? List.of() : List.of(result);
    Function<Object, byte[]> shown = argument -> MomData.text(cut(show(argument)));
    ServiceGroup group =
        GROUPINGS.stream()
            .filter(each -> each.names().matcher(service.getName()).find())
            .map(Grouping::group)
            .findFirst()
            .orElse(ServiceGroup.OBJECT_MANAGEMENT);
    self.channel()
        .tell(
            new Invocation(
                group,
                List.of(
                    new Datum("HLAservice", MomData.text(service.getName())),
                    new Datum("HLAsuccessIndicator", MomData.flag(failure == null)),
                    new Datum("HLAsuppliedArguments", MomData.list(supplied, shown)),
                    new Datum("HLAreturnedArguments", MomData.list(returned, shown)),
                    new Datum(
                        "HLAexception", MomData.text(failure == null ? "" : describe(failure))),
                    new Datum("HLAserialNumber", MomData.number(serial++)))));
  }

  /** An argument with names in place of the model's handles, and bytes in hexadecimal. */
  private String show(@Nullable Object argument) {
    Handles handles = self.handles();
    if (argument instanceof byte[] bytes) {
      return HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, SHOWN));
    } else if (argument instanceof Map<?, ?> map) {
      return join(
          map.entrySet().stream().map(each -> show(each.getKey()) + "=" + show(each.getValue())));
    } else if (argument instanceof Collection<?> items) {
      return join(items.stream().map(this::show));
    } else if (argument instanceof Object[] items) {
      return show(Arrays.asList(items));
    } else if (argument instanceof ObjectClassHandle handle) {
      return Optional.ofNullable(handles.find(handle))
          .map(ObjectClass::name)
          .orElseGet(handle::toString);
    } else if (argument instanceof InteractionClassHandle handle) {
      return Optional.ofNullable(handles.find(handle))
          .map(InteractionClass::name)
          .orElseGet(handle::toString);
    } else if (argument instanceof AttributeHandle handle) {
      return Optional.ofNullable(handles.find(handle))
          .map(Attribute::name)
          .orElseGet(handle::toString);
    } else if (argument instanceof ParameterHandle handle) {
      return Optional.ofNullable(handles.find(handle))
          .map(Parameter::name)
          .orElseGet(handle::toString);
    }
    return String.valueOf(argument);
  }

  private static String join(Stream<String> items) {
    return items.limit(SHOWN).collect(Collectors.joining(", ", "[", "]"));
  }

  private static String cut(String text) {
    return text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text;
  }
}
