<?xml version="1.0" encoding="UTF-8"?>
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <modelIdentification>
    <name>Services</name>
    <type>FOM</type>
    <version>1</version>
    <description>One kind of message, whose content is its tag.</description>
  </modelIdentification>
  <interactions>
    <interactionClass>
      <name>HLAinteractionRoot</name>
      <interactionClass>
        <name>Report</name>
        <sharing>PublishSubscribe</sharing>
        <dimensions>
          <dimension>Kilometre</dimension>
          <dimension>Kind</dimension>
        </dimensions>
        <transportation>HLAreliable</transportation>
        <order>Receive</order>
      </interactionClass>
    </interactionClass>
  </interactions>
  <dimensions>
    <dimension>
      <name>Kilometre</name>
      <upperBound>1001</upperBound>
      <normalization>linear(kilometre, 0, 100)</normalization>
      <value>Excluded</value>
    </dimension>
    <dimension>
      <name>Kind</name>
      <upperBound>2</upperBound>
      <normalization>enumeratedSet(kind, {jam, accident}, {weather})</normalization>
      <value>Excluded</value>
    </dimension>
  </dimensions>
  <switches>
    <autoProvide isEnabled="false"/>
  </switches>
</objectModel>
