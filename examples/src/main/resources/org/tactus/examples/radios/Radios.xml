<?xml version="1.0" encoding="UTF-8"?>
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <modelIdentification>
    <name>Radios</name>
    <type>FOM</type>
    <version>1</version>
    <description>Radios that hear each other by frequency and position.</description>
  </modelIdentification>
  <interactions>
    <interactionClass>
      <name>HLAinteractionRoot</name>
      <interactionClass>
        <name>Transmission</name>
        <sharing>PublishSubscribe</sharing>
        <dimensions>
          <dimension>Megahertz</dimension>
          <dimension>East</dimension>
          <dimension>North</dimension>
        </dimensions>
        <transportation>HLAreliable</transportation>
        <order>TimeStamp</order>
        <parameter>
          <name>Speaker</name>
          <dataType>HLAunicodeString</dataType>
        </parameter>
      </interactionClass>
    </interactionClass>
  </interactions>
  <dimensions>
    <dimension>
      <name>Megahertz</name>
      <upperBound>200</upperBound>
    </dimension>
    <dimension>
      <name>East</name>
      <upperBound>200</upperBound>
    </dimension>
    <dimension>
      <name>North</name>
      <upperBound>200</upperBound>
    </dimension>
  </dimensions>
  <switches>
    <autoProvide isEnabled="false"/>
  </switches>
</objectModel>
