package org.tactus.plus.rollback;

import hla.rti1516e.exceptions.RTIinternalError;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads and writes a federate's state, in whichever of the three ways it offers. */
abstract class StateAccess {
  private final Freezer freezer;

  private StateAccess(Object federate) {
    freezer = new Freezer(federate);
  }

  /** {@link Checkpointable}'s methods are found like any others of their names. */
  static StateAccess of(Object federate) throws RTIinternalError {
    Hooks.Hook getter = Hooks.find(federate, "getState", 0);
    Hooks.Hook setter = Hooks.find(federate, "setState", 1);
    List<Field> fields = markedFields(federate);
    String name = federate.getClass().getName();
    if (getter != null && setter != null && !fields.isEmpty()) {
      throw new RTIinternalError(
          name + " has both getState and setState and @Checkpointed fields. Keep one of the two");
    } else if (getter != null && setter != null) {
      return new Methods(federate, getter, setter);
    } else if (!fields.isEmpty()) {
      return new Fields(federate, fields);
    }
    throw new RTIinternalError(
        name
            + " cannot be rolled back, as there is no way to capture its state. Let it implement"
            + " Checkpointable, or give it public methods Object getState() and void"
            + " setState(Object), or mark the fields of its state @Checkpointed");
  }

  static List<Field> markedFields(Object federate) {
    return Fingerprint.fieldsOf(federate.getClass()).stream()
        .filter(field -> field.isAnnotationPresent(Checkpointed.class))
        .toList();
  }

  abstract @Nullable Object get(Time now) throws RTIinternalError;

  abstract void set(@Nullable Object state, Time then) throws RTIinternalError;

  /** Whether {@link #get} is meant to return a copy rather than the live objects. */
  abstract boolean copies();

  final Image freeze(@Nullable Object state) throws RTIinternalError {
    return freezer.freeze(state);
  }

  final @Nullable Object thaw(Image image) throws RTIinternalError {
    return freezer.thaw(image);
  }

  private static final class Methods extends StateAccess {
    private final Hooks.Hook getter;
    private final Hooks.Hook setter;

    Methods(Object federate, Hooks.Hook getter, Hooks.Hook setter) {
      super(federate);
      this.getter = getter;
      this.setter = setter;
    }

    @Override
    @Nullable Object get(Time now) throws RTIinternalError {
      return getter.call(null, now);
    }

    @Override
    void set(@Nullable Object state, Time then) throws RTIinternalError {
      setter.call(state, then);
    }

    @Override
    boolean copies() {
      return true;
    }
  }

  private static final class Fields extends StateAccess {
    private final Object federate;
    private final List<Field> fields;

    Fields(Object federate, List<Field> fields) throws RTIinternalError {
      super(federate);
      this.federate = federate;
      this.fields = fields;
      for (Field field : fields) {
        if ((field.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) != 0
            || !field.trySetAccessible()) {
          throw new RTIinternalError(
              "A rollback cannot assign the @Checkpointed field "
                  + field.getName()
                  + " of "
                  + field.getDeclaringClass().getName()
                  + ". It must be neither final nor static, and its package must be open");
        }
      }
    }

    @Override
    @Nullable Object get(Time now) throws RTIinternalError {
      return Hooks.call(
          "@Checkpointed field",
          () -> {
            @Nullable Object[] values = new Object[fields.size()];
            for (int i = 0; i < values.length; i++) {
              values[i] = fields.get(i).get(federate);
            }
            return values;
          });
    }

    @Override
    void set(@Nullable Object state, Time then) throws RTIinternalError {
      Object[] values = (Object[]) Objects.requireNonNull(state);
      Hooks.call(
          "@Checkpointed field",
          () -> {
            for (int i = 0; i < values.length; i++) {
              fields.get(i).set(federate, values[i]);
            }
            return values;
          });
    }

    @Override
    boolean copies() {
      return false;
    }
  }
}
