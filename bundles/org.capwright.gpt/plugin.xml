<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.capwright.model.schemes">
    <scheme id="gpt" label="%scheme.gpt" priority="10" class="org.capwright.gpt.GptScheme"/>
  </extension>
</plugin>
