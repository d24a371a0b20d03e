<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.capwright.model.operations">
    <operation id="com.example.lift" label="Lift Faces" group="faces" class="com.example.tools.Lift"/>
  </extension>
  <extension point="org.capwright.model.shadings">
    <shading id="com.example.overhang" label="Overhang" class="com.example.tools.Overhang"/>
  </extension>
</plugin>
