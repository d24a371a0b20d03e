<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.capwright.ui.parameterSpaces">
    <space scheme="triangle" class="org.capwright.triangle.ui.FlatMeshSpace"/>
  </extension>

  <extension point="org.eclipse.ui.views.properties.tabbed.propertySections">
    <propertySections contributorId="org.capwright.ui.properties">
      <propertySection id="org.capwright.triangle.ui.splineSection" tab="org.capwright.ui.documentTab"
          afterSection="org.capwright.ui.settingsSection"
          class="org.capwright.triangle.ui.SplineSection" filter="org.capwright.ui.SchemeFilter:triangle"/>
    </propertySections>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.capwright.triangle.ui.editorActive">
      <and>
        <reference definitionId="org.capwright.ui.editorActive"/>
        <with variable="activeEditor"><test property="org.capwright.ui.scheme" args="triangle"/></with>
      </and>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=org.capwright.ui.toolsMenu">
      <menu id="org.capwright.triangle.ui.meshMenu" label="%menu.meshMenu" mnemonic="%menu.meshMenu.mnemonic">
        <visibleWhen><reference definitionId="org.capwright.triangle.ui.editorActive"/></visibleWhen>
        <command commandId="org.capwright.ui.mesh.extrude"/>
        <command commandId="org.capwright.ui.mesh.split"/>
        <command commandId="org.capwright.ui.mesh.dissolve"/>
        <command commandId="org.capwright.ui.mesh.weld"/>
        <command commandId="org.capwright.ui.mesh.subdivide"/>
        <separator name="sharpness" visible="true"/>
        <command commandId="org.capwright.ui.mesh.markSharp"/>
        <command commandId="org.capwright.ui.mesh.markSmooth"/>
        <command commandId="org.capwright.ui.mesh.creaseByAngle"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.capwright.ui.editor?after=schemes">
      <command commandId="org.capwright.ui.mesh.markSharp" id="org.capwright.triangle.ui.markSharp">
        <visibleWhen><reference definitionId="org.capwright.triangle.ui.editorActive"/></visibleWhen>
      </command>
      <command commandId="org.capwright.ui.mesh.markSmooth" id="org.capwright.triangle.ui.markSmooth">
        <visibleWhen><reference definitionId="org.capwright.triangle.ui.editorActive"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.capwright.ui.editor?after=schemes">
      <command commandId="org.capwright.ui.mesh.markSharp" id="org.capwright.triangle.ui.markSharp">
        <visibleWhen><reference definitionId="org.capwright.triangle.ui.editorActive"/></visibleWhen>
      </command>
      <command commandId="org.capwright.ui.mesh.markSmooth" id="org.capwright.triangle.ui.markSmooth">
        <visibleWhen><reference definitionId="org.capwright.triangle.ui.editorActive"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
