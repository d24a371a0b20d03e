<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.capwright.gpt.ui.editorActive">
      <and>
        <reference definitionId="org.capwright.ui.editorActive"/>
        <with variable="activeEditor"><test property="org.capwright.ui.scheme" args="gpt"/></with>
      </and>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.capwright.gpt.ui.insertEdges" name="%command.insertEdges" categoryId="org.capwright.ui.commands"
        description="%command.insertEdges.description"/>
    <command id="org.capwright.gpt.ui.removeEdges" name="%command.removeEdges" categoryId="org.capwright.ui.commands"
        description="%command.removeEdges.description"/>
    <command id="org.capwright.gpt.ui.convert" name="%command.convert" categoryId="org.capwright.ui.commands"
        description="%command.convert.description"/>
    <command id="org.capwright.gpt.ui.simplify" name="%command.simplify" categoryId="org.capwright.ui.commands"
        description="%command.simplify.description"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.capwright.gpt.ui.insertEdges" class="org.capwright.gpt.ui.EditHandler:insert">
      <activeWhen><reference definitionId="org.capwright.gpt.ui.editorActive"/></activeWhen>
    </handler>
    <handler commandId="org.capwright.gpt.ui.removeEdges" class="org.capwright.gpt.ui.EditHandler:remove">
      <activeWhen><reference definitionId="org.capwright.gpt.ui.editorActive"/></activeWhen>
    </handler>
    <handler commandId="org.capwright.gpt.ui.convert" class="org.capwright.gpt.ui.EditHandler:convert">
      <activeWhen><reference definitionId="org.capwright.gpt.ui.editorActive"/></activeWhen>
    </handler>
    <handler commandId="org.capwright.gpt.ui.simplify" class="org.capwright.gpt.ui.SimplifyHandler">
      <activeWhen><reference definitionId="org.capwright.ui.editorActive"/></activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=org.capwright.ui.toolsMenu">
      <menu id="org.capwright.gpt.ui.menu" label="%menu.menu" mnemonic="%menu.menu.mnemonic">
        <visibleWhen><reference definitionId="org.capwright.gpt.ui.editorActive"/></visibleWhen>
        <command commandId="org.capwright.gpt.ui.insertEdges" mnemonic="%item.insertEdges.mnemonic"/>
        <command commandId="org.capwright.gpt.ui.removeEdges" mnemonic="%item.removeEdges.mnemonic"/>
        <command commandId="org.capwright.gpt.ui.convert" mnemonic="%item.convert.mnemonic"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.capwright.ui.toolsMenu?after=schemes">
      <command commandId="org.capwright.gpt.ui.simplify" mnemonic="%item.simplify.mnemonic"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.capwright.ui.editor?after=schemes">
      <command commandId="org.capwright.gpt.ui.insertEdges">
        <visibleWhen><reference definitionId="org.capwright.gpt.ui.editorActive"/></visibleWhen>
      </command>
      <command commandId="org.capwright.gpt.ui.removeEdges">
        <visibleWhen><reference definitionId="org.capwright.gpt.ui.editorActive"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.views.properties.tabbed.propertySections">
    <propertySections contributorId="org.capwright.ui.properties">
      <propertySection id="org.capwright.gpt.ui.intervalSection" tab="org.capwright.ui.selectionTab"
          afterSection="org.capwright.ui.positionSection"
          class="org.capwright.gpt.ui.IntervalSection" filter="org.capwright.ui.SchemeFilter:gpt"/>
      <propertySection id="org.capwright.gpt.ui.starsSection" tab="org.capwright.ui.documentTab"
          afterSection="org.capwright.ui.settingsSection"
          class="org.capwright.gpt.ui.StarsSection" filter="org.capwright.ui.SchemeFilter:gpt"/>
    </propertySections>
  </extension>
</plugin>
