<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="org.capwright.model.constructions" name="%extensionPoint.constructions"
      schema="schema/constructions.exsd"/>
  <extension-point id="org.capwright.model.schemes" name="%extensionPoint.schemes"
      schema="schema/schemes.exsd"/>
  <extension-point id="org.capwright.model.formats" name="%extensionPoint.formats"
      schema="schema/formats.exsd"/>
  <extension-point id="org.capwright.model.operations" name="%extensionPoint.operations"
      schema="schema/operations.exsd"/>
  <extension-point id="org.capwright.model.shadings" name="%extensionPoint.shadings"
      schema="schema/shadings.exsd"/>

  <extension point="org.capwright.model.schemes">
    <scheme id="gt" label="%scheme.gt" priority="100"
        class="org.capwright.surfacing.scheme.GtScheme"/>
  </extension>
</plugin>
