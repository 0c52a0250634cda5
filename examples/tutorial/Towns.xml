<?xml version="1.0" encoding="UTF-8"?>
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <modelIdentification>
    <name>Towns</name>
    <type>FOM</type>
    <version>1</version>
    <description>Towns and their populations.</description>
  </modelIdentification>
  <objects>
    <objectClass>
      <name>HLAobjectRoot</name>
      <objectClass>
        <name>Town</name>
        <sharing>PublishSubscribe</sharing>
        <attribute>
          <name>Population</name>
          <dataType>People</dataType>
          <ownership>NoTransfer</ownership>
          <sharing>PublishSubscribe</sharing>
          <transportation>HLAreliable</transportation>
          <order>TimeStamp</order>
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
        <name>People</name>
        <representation>HLAinteger64BE</representation>
        <semantics>A number of people.</semantics>
      </simpleData>
    </simpleDataTypes>
  </dataTypes>
</objectModel>
