<?xml version="1.0"?>
<!DOCTYPE objectModel SYSTEM "HLA.dtd">
<objectModel DTDversion="1516.2" name="Harbour" type="FOM">
  <objects>
    <objectClass name="HLAobjectRoot" sharing="Neither">
      <attribute name="HLAprivilegeToDeleteObject" dimensions="NA" transportation="HLAreliable" order="TimeStamp"/>
      <objectClass name="Vessel">
        <attribute name="Position" dataType="Fix" dimensions="Sea.North Sea.East" transportation="HLAbestEffort" order="TimeStamp"/>
        <objectClass name="Fähre">
          <attribute name="Route" dimensions="NA" transportation="HLAreliable" order="Receive"/>
        </objectClass>
      </objectClass>
    </objectClass>
  </objects>
  <interactions>
    <interactionClass name="HLAinteractionRoot" transportation="HLAreliable" order="TimeStamp">
      <interactionClass name="Hail" transportation="HLAreliable" order="TimeStamp">
        <parameter name="Cargo" dataType="Kind"/>
      </interactionClass>
    </interactionClass>
  </interactions>
  <dimensions>
    <dimension name="Sea.North" value="Excluded"/>
    <dimension name="Sea.East" upperBound="NA"/>
  </dimensions>
  <transportations>
    <transportation name="HLAreliable"/>
    <transportation name="HLAbestEffort"/>
  </transportations>
  <switches autoProvide="Disabled" conveyRegionDesignatorSets="Enabled"/>
  <dataTypes>
    <enumeratedDataTypes>
      <enumeratedData name="Kind" representation="HLAoctet">
        <enumerator name="Grain" values="1"/>
      </enumeratedData>
    </enumeratedDataTypes>
  </dataTypes>
</objectModel>
