<?xml version="1.0" encoding="UTF-8"?>
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <modelIdentification>
    <name>Airports</name>
    <type>FOM</type>
    <version>1</version>
    <description>Aircraft that fly between airports.</description>
  </modelIdentification>
  <interactions>
    <interactionClass>
      <name>HLAinteractionRoot</name>
      <interactionClass>
        <name>Arrival</name>
        <sharing>PublishSubscribe</sharing>
        <transportation>HLAreliable</transportation>
        <order>TimeStamp</order>
        <parameter>
          <name>Aircraft</name>
          <dataType>Index</dataType>
        </parameter>
        <parameter>
          <name>Airport</name>
          <dataType>Index</dataType>
        </parameter>
      </interactionClass>
    </interactionClass>
  </interactions>
  <switches>
    <autoProvide isEnabled="false"/>
  </switches>
  <dataTypes>
    <simpleDataTypes>
      <simpleData>
        <name>Index</name>
        <representation>HLAinteger64BE</representation>
        <semantics>The number of an aircraft or an airport, from 0.</semantics>
      </simpleData>
    </simpleDataTypes>
  </dataTypes>
</objectModel>
