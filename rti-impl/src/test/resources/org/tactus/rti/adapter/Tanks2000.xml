<?xml version="1.0"?>
<objectModel DTDversion="1516.2" name="Tanks" type="FOM">
  <objects>
    <objectClass name="HLAobjectRoot">
      <attribute name="HLAprivilegeToDeleteObject" transportation="HLAreliable" order="TimeStamp"/>
      <objectClass name="Tank">
        <attribute name="Position" dimensions="Geo.X Geo.Y" transportation="HLAreliable" order="TimeStamp"/>
        <attribute name="Fuel" dimensions="NA" transportation="HLAreliable" order="TimeStamp"/>
      </objectClass>
    </objectClass>
  </objects>
  <interactions>
    <interactionClass name="HLAinteractionRoot" transportation="HLAreliable" order="Receive">
      <interactionClass name="Shot" dimensions="Geo.X Geo.Y" transportation="HLAreliable" order="TimeStamp">
        <parameter name="Target"/>
      </interactionClass>
    </interactionClass>
  </interactions>
  <dimensions>
    <dimension name="Geo.X" upperBound="1000" value="Excluded"/>
    <dimension name="Geo.Y" upperBound="1000" value="Excluded"/>
  </dimensions>
</objectModel>
