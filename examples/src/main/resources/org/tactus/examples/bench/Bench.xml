<?xml version="1.0" encoding="UTF-8"?>
<!-- Valid under the FDD schema, as some RTIs insist. -->
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <modelIdentification>
    <name>Bench</name>
    <type>FOM</type>
    <version>1</version>
    <description>The traffic of the benchmark.</description>
  </modelIdentification>
  <objects>
    <objectClass>
      <name>HLAobjectRoot</name>
      <sharing>Neither</sharing>
      <objectClass>
        <name>Stream</name>
        <sharing>PublishSubscribe</sharing>
        <attribute>
          <name>Data</name>
          <dataType>HLAopaqueData</dataType>
          <ownership>NoTransfer</ownership>
          <sharing>PublishSubscribe</sharing>
          <transportation>HLAreliable</transportation>
          <order>Receive</order>
        </attribute>
      </objectClass>
      <objectClass>
        <name>Stepper</name>
        <sharing>PublishSubscribe</sharing>
        <attribute>
          <name>Data</name>
          <dataType>HLAopaqueData</dataType>
          <ownership>NoTransfer</ownership>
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
      <sharing>Neither</sharing>
      <transportation>HLAreliable</transportation>
      <order>TimeStamp</order>
      <interactionClass>
        <name>Ping</name>
        <sharing>PublishSubscribe</sharing>
        <transportation>HLAreliable</transportation>
        <order>Receive</order>
        <parameter>
          <name>Data</name>
          <dataType>HLAopaqueData</dataType>
        </parameter>
      </interactionClass>
      <interactionClass>
        <name>Event</name>
        <sharing>PublishSubscribe</sharing>
        <transportation>HLAreliable</transportation>
        <order>TimeStamp</order>
        <parameter>
          <name>Data</name>
          <dataType>HLAopaqueData</dataType>
        </parameter>
      </interactionClass>
    </interactionClass>
  </interactions>
  <dimensions/>
  <transportations>
    <transportation>
      <name>HLAreliable</name>
      <reliable>Yes</reliable>
    </transportation>
  </transportations>
  <switches>
    <autoProvide isEnabled="false"/>
    <conveyRegionDesignatorSets isEnabled="false"/>
    <conveyProducingFederate isEnabled="false"/>
    <attributeScopeAdvisory isEnabled="false"/>
    <attributeRelevanceAdvisory isEnabled="false"/>
    <objectClassRelevanceAdvisory isEnabled="false"/>
    <interactionRelevanceAdvisory isEnabled="false"/>
    <serviceReporting isEnabled="false"/>
    <exceptionReporting isEnabled="false"/>
    <delaySubscriptionEvaluation isEnabled="false"/>
  </switches>
</objectModel>
