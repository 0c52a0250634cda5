<?xml version="1.0" encoding="UTF-8"?>
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <modelIdentification>
    <name>Airspace</name>
    <type>FOM</type>
    <version>1</version>
    <description>An aircraft that controllers hand to each other.</description>
  </modelIdentification>
  <objects>
    <objectClass>
      <name>HLAobjectRoot</name>
      <objectClass>
        <name>Aircraft</name>
        <sharing>PublishSubscribe</sharing>
        <attribute>
          <name>Position</name>
          <dataType>Kilometres</dataType>
          <ownership>DivestAcquire</ownership>
          <sharing>PublishSubscribe</sharing>
          <transportation>HLAreliable</transportation>
          <order>Receive</order>
        </attribute>
      </objectClass>
    </objectClass>
  </objects>
  <switches>
    <autoProvide isEnabled="false"/>
  </switches>
  <dataTypes>
    <simpleDataTypes>
      <simpleData>
        <name>Kilometres</name>
        <representation>HLAinteger64BE</representation>
        <semantics>The distance flown along the airway.</semantics>
      </simpleData>
    </simpleDataTypes>
  </dataTypes>
</objectModel>
