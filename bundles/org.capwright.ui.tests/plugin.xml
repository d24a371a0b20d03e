<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.capwright.model.operations">
    <operation id="org.capwright.ui.tests.spike" label="Spike" class="org.capwright.ui.tests.Spike"/>
  </extension>
</plugin>
