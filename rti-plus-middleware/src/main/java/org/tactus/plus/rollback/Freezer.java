package org.tactus.plus.rollback;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Registration;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.SerializerFactory.FieldSerializerFactory;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.ClosureSerializer;
import com.esotericsoftware.kryo.serializers.FieldSerializer.FieldSerializerConfig;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import com.esotericsoftware.kryo.util.DefaultInstantiatorStrategy;
import hla.rti1516e.AttributeHandle;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.exceptions.RTIinternalError;
import java.io.Serializable;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objenesis.strategy.StdInstantiatorStrategy;

/**
 * Turns states into images and back with Kryo. Images never leave the process, so they can refer to
 * what must not be copied: the federate, the RTI, its handles and times, and lambdas.
 */
final class Freezer {
  private static final List<Class<?>> SHARED =
      List.of(
          RTIambassador.class,
          FederateAmbassador.class,
          EncoderFactory.class,
          LogicalTime.class,
          LogicalTimeInterval.class,
          LogicalTimeFactory.class,
          MessageRetractionHandle.class,
          AttributeHandle.class,
          DimensionHandle.class,
          FederateHandle.class,
          InteractionClassHandle.class,
          ObjectClassHandle.class,
          ObjectInstanceHandle.class,
          ParameterHandle.class,
          RegionHandle.class,
          TransportationTypeHandle.class,
          System.Logger.class,
          ClosureSerializer.Closure.class);

  /** By name, as the RTI beneath need not bring the older APIs. */
  private static final Set<String> OLDER_AMBASSADORS =
      Set.of("hla.rti.RTIambassador", "hla.rti.jlc.RTIambassadorEx", "hla.rti1516.RTIambassador");

  private final Class<?> federateType;
  private final Output buffer = new Output(1024, -1);
  private @Nullable Kryo kryo;
  private List<Object> references = List.of();

  Freezer(Object federate) {
    federateType = federate.getClass();
  }

  /** Whether objects of a class are no part of any state, or cannot change. */
  static boolean isShared(Class<?> type) {
    return SHARED.stream().anyMatch(shared -> shared.isAssignableFrom(type))
        || Stream.of(type.getInterfaces())
            .anyMatch(api -> OLDER_AMBASSADORS.contains(api.getName()));
  }

  Image freeze(@Nullable Object state) throws RTIinternalError {
    references = new ArrayList<>();
    buffer.reset();
    try {
      kryo().writeClassAndObject(buffer, state);
      return new Image(buffer.toBytes(), references);
    } catch (RuntimeException | StackOverflowError e) {
      throw failure(e);
    }
  }

  @Nullable Object thaw(Image image) throws RTIinternalError {
    references = image.references;
    try (Input input = new Input(image.bytes)) {
      return kryo().readClassAndObject(input);
    } catch (RuntimeException | StackOverflowError e) {
      throw failure(e);
    }
  }

  private static RTIinternalError failure(Throwable cause) {
    return new RTIinternalError(
        "Kryo cannot copy the federate's state. Change the field, or copy it in getState with"
            + " saving=copy. "
            + cause,
        cause);
  }

  private Kryo kryo() {
    if (kryo == null) {
      FieldSerializerConfig fields = new FieldSerializerConfig();
      fields.setIgnoreSyntheticFields(false);
      fields.setSerializeTransient(true);
      kryo = new StateKryo();
      kryo.setDefaultSerializer(new FieldSerializerFactory(fields));
      kryo.setRegistrationRequired(false);
      kryo.setReferences(true);
      kryo.setInstantiatorStrategy(new DefaultInstantiatorStrategy(new StdInstantiatorStrategy()));
      kryo.register(ClosureSerializer.Closure.class, new ByReference());
      if (federateType.getClassLoader() != null) {
        kryo.setClassLoader(federateType.getClassLoader());
      }
    }
    return kryo;
  }

  @SuppressWarnings("rawtypes") // Kryo's signatures.
  private final class StateKryo extends Kryo {
    /** Kryo takes all proxies for one class, so an ambassador that is one goes as a lambda does. */
    @Override
    public Registration getRegistration(Class type) {
      boolean shared = Proxy.isProxyClass(type) && isShared(type);
      return super.getRegistration(shared ? ClosureSerializer.Closure.class : type);
    }

    @Override
    public Serializer getDefaultSerializer(Class type) {
      if (type == federateType || isShared(type)) {
        return new ByReference();
      }
      // Kryo would rebuild the JDK's wrappers by adding to an empty shell.
      return type.getName()
              .matches("java\\.util\\.Collections\\$(Unmodifiable|Synchronized|Checked).*")
          ? new JavaSerializer()
          : super.getDefaultSerializer(type);
    }

    /** The JDK's classes are closed to reflection, so those that Kryo does not know come here. */
    @Override
    protected Serializer newDefaultSerializer(Class type) {
      if (type == Object.class
          || !type.getModule().isNamed()
          || type.getClassLoader() == federateType.getClassLoader()) {
        return super.newDefaultSerializer(type);
      } else if (Comparator.class.isAssignableFrom(type)) {
        return new ByReference();
      } else if (Serializable.class.isAssignableFrom(type)) {
        return new JavaSerializer();
      }
      throw new KryoException(type.getName() + " is closed to reflection and not serializable");
    }
  }

  private final class ByReference extends Serializer<Object> {
    @Override
    public void write(Kryo writer, Output output, Object object) {
      output.writeVarInt(references.size(), true);
      references.add(object);
    }

    @Override
    public Object read(Kryo reader, Input input, Class<?> type) {
      return references.get(input.readVarInt(true));
    }
  }
}
