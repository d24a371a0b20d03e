<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="org.capwright.model.constructions" name="Cap Constructions"
      schema="schema/constructions.exsd"/>
  <extension-point id="org.capwright.model.schemes" name="Spline Schemes"
      schema="schema/schemes.exsd"/>
  <extension-point id="org.capwright.model.formats" name="File Formats"
      schema="schema/formats.exsd"/>
  <extension-point id="org.capwright.model.operations" name="Modelling Operations"
      schema="schema/operations.exsd"/>
  <extension-point id="org.capwright.model.shadings" name="Shadings"
      schema="schema/shadings.exsd"/>

  <extension point="org.capwright.model.schemes">
    <scheme id="gt" label="GT-spline" priority="100"
        class="org.capwright.surfacing.scheme.GtScheme"/>
  </extension>
</plugin>
