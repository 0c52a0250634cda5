<?xml version="1.0" encoding="UTF-8"?>
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <objects>
    <objectClass name="HLAobjectRoot">
      <objectClass name="Boat">
        <attribute name="Leg" dataType="HLAinteger32BE" transportation="HLAreliable" order="TimeStamp"/>
        <objectClass name="Yacht">
          <attribute name="Sails" dataType="HLAinteger32BE" transportation="HLAreliable" order="Receive"/>
        </objectClass>
      </objectClass>
    </objectClass>
  </objects>
  <interactions>
    <interactionClass name="HLAinteractionRoot">
      <interactionClass name="Signal" transportation="HLAreliable" order="TimeStamp">
        <parameter name="Flag" dataType="Flag"/>
      </interactionClass>
    </interactionClass>
  </interactions>
  <switches><conveyProducingFederate isEnabled="true"/></switches>
  <dataTypes>
    <enumeratedDataTypes>
      <enumeratedData name="Flag" representation="HLAinteger32BE">
        <enumerator name="Start" values="1"/>
        <enumerator name="Protest" values="2"/>
        <enumerator name="Recall" values="3"/>
      </enumeratedData>
    </enumeratedDataTypes>
  </dataTypes>
</objectModel>
