package org.tactus.rti.hla13;

import hla.rti.jlc.EncodingHelpers;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.tactus.rti.adapter.Connection;
import org.tactus.rti.handle.AttributeId;
import org.tactus.rti.handle.InteractionClassId;
import org.tactus.rti.handle.ParameterId;
import org.tactus.rti.handle.ParameterValues;

/**
 * Passes values between a 1.3 federate and the RTI. Those of the MOM are text on the federate's
 * side; all others pass untouched.
 */
final class MomText {
  private final Connection<?, ?, ?> connection;

  /** The 2010 name of each handle met so far, or an empty string if it is not of the MOM. */
  private final Map<Integer, String> attributes = new ConcurrentHashMap<>();

  private final Map<Integer, String> parameters = new ConcurrentHashMap<>();

  MomText(Connection<?, ?, ?> connection) {
    this.connection = connection;
  }

  void clear() {
    attributes.clear();
    parameters.clear();
  }

  void reflect(
      ObjectInstanceHandle instance, AttributeId attribute, byte[] value, ReceivedValues into)
      throws RTIexception {
    String name = attributes.get(attribute.id());
    if (name == null) {
      RTIambassador rti = connection.rti();
      try {
        ObjectClassHandle objectClass = rti.getKnownObjectClassHandle(instance);
        name =
            ifMom(
                rti.getObjectClassName(objectClass), rti.getAttributeName(objectClass, attribute));
        attributes.put(attribute.id(), name);
      } catch (ObjectInstanceNotKnown replayedByRollback) {
        name = "";
      }
    }
    into.add(attribute.id(), name.isEmpty() ? value : text(name, value));
  }

  void receive(int interaction, int parameter, byte[] value, ReceivedValues into)
      throws RTIexception {
    String name = parameterName(interaction, parameter);
    if (name.equals("HLAsuppliedArguments")) {
      List<String> arguments = MomFormat.strings(ByteBuffer.wrap(value));
      for (int i = 0; i < Math.min(arguments.size(), MomNames.SUPPLIED_ARGUMENTS); i++) {
        into.add(MomNames.FIRST_EXTRA + i, EncodingHelpers.encodeString(arguments.get(i)));
      }
    } else {
      into.add(parameter, name.isEmpty() ? value : text(name, value));
    }
  }

  void send(int interaction, int parameter, byte[] value, ParameterValues into)
      throws RTIexception {
    if (parameter >= MomNames.FIRST_EXTRA
        && MomNames.nameOfExtra(
                connection.rti().getInteractionClassName(new InteractionClassId(interaction)),
                parameter)
            != null) {
      return;
    }
    String name = parameterName(interaction, parameter);
    try {
      into.put(
          new ParameterId(parameter),
          name.isEmpty()
              ? value
              : new MomFormat(connection.rti()).encode(name, EncodingHelpers.decodeString(value)));
    } catch (IllegalArgumentException malformed) {
      throw new RTIinternalError(
          "The MOM cannot read '"
              + EncodingHelpers.decodeString(value)
              + "' as "
              + new Names(connection).getParameterName(parameter, interaction),
          malformed);
    }
  }

  private byte[] text(String name, byte[] value) throws RTIexception {
    try {
      return EncodingHelpers.encodeString(
          new MomFormat(connection.rti()).decode(name, ByteBuffer.wrap(value)));
    } catch (BufferUnderflowException | IllegalArgumentException | CouldNotDecode sentByAFederate) {
      return value;
    }
  }

  private String parameterName(int interaction, int parameter) throws RTIexception {
    String name = parameters.get(parameter);
    if (name == null) {
      InteractionClassId id = new InteractionClassId(interaction);
      name =
          ifMom(
              connection.rti().getInteractionClassName(id),
              connection.rti().getParameterName(id, new ParameterId(parameter)));
      parameters.put(parameter, name);
    }
    return name;
  }

  private static String ifMom(String className, String member) {
    return MomNames.isMom(className, member) ? member : "";
  }
}
