<?xml version="1.0" encoding="UTF-8"?>
<!-- What a federate and the executive say to each other. Saves hold these messages too. -->
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="org.tactus.rti.wire.sbe"
  id="1516" version="1" byteOrder="littleEndian">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
    <composite name="groupSizeEncoding">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="numInGroup" primitiveType="uint16"/>
    </composite>
    <composite name="bytes">
      <type name="length" primitiveType="uint32" maxValue="1073741824"/>
      <type name="varData" primitiveType="uint8" length="0"/>
    </composite>
    <set name="DataFlags" encodingType="uint8">
      <choice name="timestampOrder">0</choice>
      <choice name="retractable">1</choice>
      <choice name="bestEffort">2</choice>
    </set>
    <enum name="Exchange" encodingType="uint8">
      <validValue name="ONE_WAY">0</validValue>
      <validValue name="CALL">1</validValue>
      <validValue name="REPLY">2</validValue>
    </enum>
  </types>

  <sbe:message name="Data" id="1"
    description="A passel of an update, an interaction or a deletion. The same in both directions, so that the executive can forward it untouched.">
    <field name="subject" id="1" type="int64" description="The instance, or the interaction class as sent"/>
    <field name="sequence" id="2" type="int64" description="Counts the sender's TSO calls"/>
    <field name="sender" id="3" type="int32"/>
    <field name="promotedTo" id="4" type="int32" description="The class whose parameters are left, or 0 if all are"/>
    <field name="transportation" id="5" type="int32"/>
    <field name="kind" id="6" type="uint8"/>
    <field name="flags" id="7" type="DataFlags"/>
    <group name="values" id="8">
      <field name="position" id="9" type="int32" description="Of the attribute or parameter in its class"/>
      <data name="value" id="10" type="bytes"/>
    </group>
    <group name="ranges" id="11" description="The sent regions; none for the default region">
      <field name="lower" id="12" type="int64"/>
      <field name="upper" id="13" type="int64"/>
      <field name="dimension" id="14" type="int32"/>
      <field name="last" id="15" type="uint8" description="1 ends a region"/>
    </group>
    <data name="time" id="16" type="bytes"/>
    <data name="tag" id="17" type="bytes"/>
  </sbe:message>

  <sbe:message name="Registration" id="2" description="A registration on its way in, a discovery on its way out">
    <field name="instance" id="1" type="int64"/>
    <field name="objectClass" id="2" type="int32"/>
    <field name="registeredClass" id="3" type="int32"/>
    <field name="registrant" id="4" type="int32"/>
    <data name="name" id="5" type="bytes" description="UTF-8; empty if the RTI names the instance"/>
  </sbe:message>

  <sbe:message name="Clock" id="3" description="A federate's advance request and time bound. An absent time is empty.">
    <field name="seen" id="1" type="int64"/>
    <field name="kind" id="2" type="uint8"/>
    <field name="strict" id="3" type="uint8"/>
    <data name="now" id="4" type="bytes"/>
    <data name="request" id="5" type="bytes"/>
    <data name="earliest" id="6" type="bytes"/>
    <data name="floor" id="7" type="bytes"/>
    <data name="lookahead" id="8" type="bytes"/>
  </sbe:message>

  <sbe:message name="Galt" id="4" description="A federate's GALT has risen; an empty time leaves it unbounded">
    <field name="strict" id="1" type="uint8"/>
    <data name="time" id="2" type="bytes"/>
  </sbe:message>

  <sbe:message name="Control" id="5" description="Carries one of the rare messages, which are Java records">
    <field name="code" id="1" type="int32"/>
    <field name="exchange" id="2" type="Exchange"/>
    <data name="body" id="3" type="bytes"/>
  </sbe:message>
</sbe:messageSchema>
