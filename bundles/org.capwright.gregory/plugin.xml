<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.capwright.model.constructions">
    <construction id="t1-gregory" label="%construction.t1Gregory" priority="300" degree="5" continuity="G1"
        enabled="false" class="org.capwright.gregory.GregoryT1"/>
  </extension>
</plugin>
