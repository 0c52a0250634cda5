<?xml version="1.0" encoding="UTF-8"?>
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <modelIdentification>
    <name>Phold</name>
    <type>FOM</type>
    <version>1</version>
    <description>Jobs that hop between logical processes.</description>
  </modelIdentification>
  <interactions>
    <interactionClass>
      <name>HLAinteractionRoot</name>
      <interactionClass>
        <name>Hop</name>
        <sharing>PublishSubscribe</sharing>
        <transportation>HLAreliable</transportation>
        <order>TimeStamp</order>
        <parameter>
          <name>Job</name>
          <dataType>Index</dataType>
        </parameter>
        <parameter>
          <name>Process</name>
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
        <semantics>The number of a job or a logical process, from 0.</semantics>
      </simpleData>
    </simpleDataTypes>
  </dataTypes>
</objectModel>
