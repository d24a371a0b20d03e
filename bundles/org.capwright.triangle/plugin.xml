<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.capwright.model.schemes">
    <scheme id="triangle" label="%scheme.triangle" priority="10"
        class="org.capwright.triangle.TriangleScheme"/>
  </extension>
</plugin>
