<?xml version="1.0" encoding="UTF-8"?>
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <modelIdentification>
    <name>Experiment</name>
    <type>FOM</type>
    <version>1</version>
    <description>One shared variable, and the owner's periodic interaction.</description>
  </modelIdentification>
  <objects>
    <objectClass>
      <name>HLAobjectRoot</name>
      <objectClass>
        <name>Variable</name>
        <sharing>PublishSubscribe</sharing>
        <attribute>
          <name>Value</name>
          <dataType>Count</dataType>
          <sharing>PublishSubscribe</sharing>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
        </attribute>
      </objectClass>
    </objectClass>
  </objects>
  <interactions>
    <interactionClass>
      <name>HLAinteractionRoot</name>
      <interactionClass>
        <name>Tick</name>
        <sharing>PublishSubscribe</sharing>
        <transportation>HLAreliable</transportation>
        <order>TimeStamp</order>
      </interactionClass>
    </interactionClass>
  </interactions>
  <switches>
    <autoProvide isEnabled="false"/>
  </switches>
  <dataTypes>
    <simpleDataTypes>
      <simpleData>
        <name>Count</name>
        <representation>HLAinteger64BE</representation>
      </simpleData>
    </simpleDataTypes>
  </dataTypes>
</objectModel>
