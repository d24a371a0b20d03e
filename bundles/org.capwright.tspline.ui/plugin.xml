<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.capwright.ui.parameterSpaces">
    <space scheme="tspline" class="org.capwright.tspline.ui.KnotSpace"/>
  </extension>

  <extension point="org.eclipse.ui.views.properties.tabbed.propertySections">
    <propertySections contributorId="org.capwright.ui.properties">
      <propertySection id="org.capwright.tspline.ui.knotSection" tab="org.capwright.ui.selectionTab"
          afterSection="org.capwright.ui.positionSection" class="org.capwright.tspline.ui.KnotSection"
          filter="org.capwright.ui.SchemeFilter:tspline"/>
    </propertySections>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.capwright.tspline.ui.new" name="%wizard.new" icon="icons/refine-s.svg"
        category="org.capwright.ui.wizards" class="org.capwright.tspline.ui.NewTSplineWizard"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.capwright.tspline.ui.editorActive">
      <and>
        <reference definitionId="org.capwright.ui.editorActive"/>
        <with variable="activeEditor"><test property="org.capwright.ui.scheme" args="tspline"/></with>
      </and>
    </definition>
    <definition id="org.capwright.tspline.ui.comparable">
      <and>
        <reference definitionId="org.capwright.ui.editorActive"/>
        <with variable="activeEditor"><test property="org.capwright.ui.scheme" args="gt,tspline"/></with>
      </and>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.capwright.tspline.ui.refineS" name="%command.refineS" categoryId="org.capwright.ui.commands"/>
    <command id="org.capwright.tspline.ui.refineT" name="%command.refineT" categoryId="org.capwright.ui.commands"/>
    <command id="org.capwright.tspline.ui.elevateS" name="%command.elevateS" categoryId="org.capwright.ui.commands"/>
    <command id="org.capwright.tspline.ui.elevateT" name="%command.elevateT" categoryId="org.capwright.ui.commands"/>
    <command id="org.capwright.tspline.ui.compare" name="%command.compare"
        categoryId="org.capwright.ui.commands"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.capwright.tspline.ui.refineS" class="org.capwright.tspline.ui.RefineHandler:S">
      <activeWhen><reference definitionId="org.capwright.tspline.ui.editorActive"/></activeWhen>
    </handler>
    <handler commandId="org.capwright.tspline.ui.refineT" class="org.capwright.tspline.ui.RefineHandler:T">
      <activeWhen><reference definitionId="org.capwright.tspline.ui.editorActive"/></activeWhen>
    </handler>
    <handler commandId="org.capwright.tspline.ui.elevateS" class="org.capwright.tspline.ui.ElevateHandler:S">
      <activeWhen><reference definitionId="org.capwright.tspline.ui.editorActive"/></activeWhen>
    </handler>
    <handler commandId="org.capwright.tspline.ui.elevateT" class="org.capwright.tspline.ui.ElevateHandler:T">
      <activeWhen><reference definitionId="org.capwright.tspline.ui.editorActive"/></activeWhen>
    </handler>
    <handler commandId="org.capwright.tspline.ui.compare" class="org.capwright.tspline.ui.CompareHandler">
      <activeWhen><reference definitionId="org.capwright.tspline.ui.comparable"/></activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.capwright.tspline.ui.refineS" icon="icons/refine-s.svg"/>
    <image commandId="org.capwright.tspline.ui.refineT" icon="icons/refine-t.svg"/>
    <image commandId="org.capwright.tspline.ui.compare" icon="icons/compare.svg"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.capwright.ui.toolsMenu?after=schemes">
      <command commandId="org.capwright.tspline.ui.refineS">
        <visibleWhen><reference definitionId="org.capwright.tspline.ui.editorActive"/></visibleWhen>
      </command>
      <command commandId="org.capwright.tspline.ui.refineT">
        <visibleWhen><reference definitionId="org.capwright.tspline.ui.editorActive"/></visibleWhen>
      </command>
      <command commandId="org.capwright.tspline.ui.elevateS">
        <visibleWhen><reference definitionId="org.capwright.tspline.ui.editorActive"/></visibleWhen>
      </command>
      <command commandId="org.capwright.tspline.ui.elevateT">
        <visibleWhen><reference definitionId="org.capwright.tspline.ui.editorActive"/></visibleWhen>
      </command>
      <command commandId="org.capwright.tspline.ui.compare">
        <visibleWhen><reference definitionId="org.capwright.tspline.ui.comparable"/></visibleWhen>
      </command>
      <separator name="org.capwright.tspline.ui.end" visible="true"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.capwright.ui.editor?after=schemes">
      <command commandId="org.capwright.tspline.ui.refineS">
        <visibleWhen><reference definitionId="org.capwright.tspline.ui.editorActive"/></visibleWhen>
      </command>
      <command commandId="org.capwright.tspline.ui.refineT">
        <visibleWhen><reference definitionId="org.capwright.tspline.ui.editorActive"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.capwright.ui.editor?after=schemes">
      <command commandId="org.capwright.tspline.ui.refineS">
        <visibleWhen><reference definitionId="org.capwright.tspline.ui.editorActive"/></visibleWhen>
      </command>
      <command commandId="org.capwright.tspline.ui.refineT">
        <visibleWhen><reference definitionId="org.capwright.tspline.ui.editorActive"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
