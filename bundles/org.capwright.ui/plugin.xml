<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="org.capwright.ui.parameterSpaces" name="%extensionPoint.parameterSpaces"
      schema="schema/parameterSpaces.exsd"/>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.capwright.ui.editor" name="%editor.editor" icon="icons/capwright.svg"
        class="org.capwright.ui.editor.DocumentEditor" extensions="capw" default="true"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.capwright.ui.views" name="%category.views"/>
    <view id="org.capwright.ui.quality" name="%view.quality" icon="icons/quality.svg"
        category="org.capwright.ui.views" class="org.capwright.ui.views.QualityView"/>
    <view id="org.capwright.ui.parameters" name="%view.parameters" icon="icons/t-gon.svg"
        category="org.capwright.ui.views" class="org.capwright.ui.views.ParameterView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.capwright.ui.perspective" name="%perspective.perspective" icon="icons/capwright.svg"
        class="org.capwright.ui.views.ModellingPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.capwright.ui.preferences" name="%page.preferences"
        class="org.capwright.ui.support.CapwrightPreferencePage"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.capwright.ui.wizards" name="%category.wizards"/>
    <wizard id="org.capwright.ui.newDocument" name="%wizard.newDocument" icon="icons/new.svg"
        category="org.capwright.ui.wizards" class="org.capwright.ui.wizards.DocumentWizard:new"/>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.capwright.ui.wizards" name="%category.wizards"/>
    <wizard id="org.capwright.ui.import" name="%wizard.import" icon="icons/import.svg"
        category="org.capwright.ui.wizards" class="org.capwright.ui.wizards.DocumentWizard:import"/>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.capwright.ui.wizards" name="%category.wizards"/>
    <wizard id="org.capwright.ui.export" name="%wizard.export" icon="icons/export.svg"
        category="org.capwright.ui.wizards" class="org.capwright.ui.wizards.DocumentWizard:export"/>
  </extension>

  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.capwright.ui.editor.DocumentEditor" class="org.capwright.ui.views.PageFactory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
      <adapter type="org.eclipse.ui.views.properties.IPropertySheetPage"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.views.properties.tabbed.propertyContributor">
    <propertyContributor contributorId="org.capwright.ui.properties">
      <propertyCategory category="capwright"/>
    </propertyContributor>
  </extension>
  <extension point="org.eclipse.ui.views.properties.tabbed.propertyTabs">
    <propertyTabs contributorId="org.capwright.ui.properties">
      <propertyTab id="org.capwright.ui.selectionTab" label="%propertyTab.selectionTab" category="capwright"/>
      <propertyTab id="org.capwright.ui.documentTab" label="%propertyTab.documentTab" category="capwright"
          afterTab="org.capwright.ui.selectionTab"/>
      <propertyTab id="org.capwright.ui.measuresTab" label="%propertyTab.measuresTab" category="capwright"
          afterTab="org.capwright.ui.documentTab"/>
      <propertyTab id="org.capwright.ui.gizmoTab" label="%propertyTab.gizmoTab" category="capwright"
          afterTab="org.capwright.ui.measuresTab"/>
    </propertyTabs>
  </extension>
  <extension point="org.eclipse.ui.views.properties.tabbed.propertySections">
    <propertySections contributorId="org.capwright.ui.properties">
      <propertySection id="org.capwright.ui.positionSection" tab="org.capwright.ui.selectionTab"
          class="org.capwright.ui.properties.PositionSection" filter="org.capwright.ui.SchemeFilter"/>
      <propertySection id="org.capwright.ui.sharpnessSection" tab="org.capwright.ui.selectionTab" afterSection="org.capwright.ui.positionSection"
          class="org.capwright.ui.properties.SharpnessSection" filter="org.capwright.ui.SchemeFilter:gt,triangle"/>
      <propertySection id="org.capwright.ui.roundingSection" tab="org.capwright.ui.selectionTab" afterSection="org.capwright.ui.sharpnessSection"
          class="org.capwright.ui.properties.RoundingSection" filter="org.capwright.ui.SchemeFilter:gt"/>
      <propertySection id="org.capwright.ui.holeSection" tab="org.capwright.ui.selectionTab" afterSection="org.capwright.ui.roundingSection"
          class="org.capwright.ui.properties.HoleSection" filter="org.capwright.ui.SchemeFilter:gt"/>
      <propertySection id="org.capwright.ui.constructionSection" tab="org.capwright.ui.selectionTab" afterSection="org.capwright.ui.holeSection"
          class="org.capwright.ui.properties.ConstructionSection" filter="org.capwright.ui.SchemeFilter:gt"/>
      <propertySection id="org.capwright.ui.gripSection" tab="org.capwright.ui.gizmoTab"
          class="org.capwright.ui.properties.GripSection" filter="org.capwright.ui.SchemeFilter"/>
      <propertySection id="org.capwright.ui.continuitySection" tab="org.capwright.ui.documentTab"
          class="org.capwright.ui.properties.ContinuitySection" filter="org.capwright.ui.SchemeFilter:gt"/>
      <propertySection id="org.capwright.ui.settingsSection" tab="org.capwright.ui.documentTab" afterSection="org.capwright.ui.continuitySection"
          class="org.capwright.ui.properties.SettingsSection" filter="org.capwright.ui.SchemeFilter"/>
      <propertySection id="org.capwright.ui.optionsSection" tab="org.capwright.ui.documentTab" afterSection="org.capwright.ui.settingsSection"
          class="org.capwright.ui.properties.OptionsSection" filter="org.capwright.ui.SchemeFilter:gt"/>
      <propertySection id="org.capwright.ui.constructionListSection" tab="org.capwright.ui.documentTab"
          afterSection="org.capwright.ui.optionsSection"
          class="org.capwright.ui.properties.ConstructionListSection" filter="org.capwright.ui.SchemeFilter:gt"/>
      <propertySection id="org.capwright.ui.measuresSection" tab="org.capwright.ui.measuresTab"
          class="org.capwright.ui.properties.MeasuresSection" filter="org.capwright.ui.SchemeFilter"/>
    </propertySections>
  </extension>

  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.capwright.ui.editorTester" namespace="org.capwright.ui" properties="scheme,hasControlMesh"
        type="org.eclipse.ui.IEditorPart" class="org.capwright.ui.editor.EditorTester"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.capwright.ui.editorActive">
      <with variable="activeEditorId"><equals value="org.capwright.ui.editor"/></with>
    </definition>
    <definition id="org.capwright.ui.selectionFocused">
      <and>
        <reference definitionId="org.capwright.ui.editorActive"/>
        <with variable="activePartId">
          <or>
            <equals value="org.capwright.ui.editor"/>
            <equals value="org.capwright.ui.quality"/>
            <equals value="org.eclipse.ui.views.ContentOutline"/>
          </or>
        </with>
      </and>
    </definition>
    <definition id="org.capwright.ui.gtEditorActive">
      <and>
        <reference definitionId="org.capwright.ui.editorActive"/>
        <with variable="activeEditor">
          <test property="org.capwright.ui.scheme" args="gt,gpt"/>
          <test property="org.capwright.ui.hasControlMesh"/>
        </with>
      </and>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.capwright.ui.commands" name="%category.commands"/>
    <command id="org.capwright.ui.open" name="%command.open"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.OpenHandler"/>
    <command id="org.capwright.ui.switch.mode.node" name="%command.switch.mode.node"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:mode.node">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.mode.edge" name="%command.switch.mode.edge"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:mode.edge">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.mode.face" name="%command.switch.mode.face"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:mode.face">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.option.select_hidden" name="%command.switch.option.selectHidden"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:option.select_hidden">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.tool.move" name="%command.switch.tool.move"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:tool.move">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.tool.rotate" name="%command.switch.tool.rotate"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:tool.rotate">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.tool.scale" name="%command.switch.tool.scale"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:tool.scale">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.option.snap" name="%command.switch.option.snap"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:option.snap">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.mirror.x" name="%command.switch.mirror.x"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:mirror.x">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.mirror.y" name="%command.switch.mirror.y"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:mirror.y">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.mirror.z" name="%command.switch.mirror.z"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:mirror.z">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.shading.shaded" name="%command.switch.shading.shaded"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:shading.shaded">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.shading.layout" name="%command.switch.shading.layout"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:shading.layout">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.shading.highlight" name="%command.switch.shading.highlight"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:shading.highlight">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.shading.zebra" name="%command.switch.shading.zebra"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:shading.zebra">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.shading.gauss" name="%command.switch.shading.gauss"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:shading.gauss">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.shading.mean" name="%command.switch.shading.mean"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:shading.mean">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.shading.continuity" name="%command.switch.shading.continuity"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:shading.continuity">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.shading.deviation" name="%command.switch.shading.deviation"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:shading.deviation">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.shading.draft" name="%command.switch.shading.draft"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:shading.draft">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.shading.environment" name="%command.switch.shading.environment"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:shading.environment">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.shading.radius" name="%command.switch.shading.radius"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:shading.radius">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.shading.thickness" name="%command.switch.shading.thickness"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:shading.thickness">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.layer.cage" name="%command.switch.layer.cage"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:layer.cage">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.layer.nets" name="%command.switch.layer.nets"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:layer.nets">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.layer.edges" name="%command.switch.layer.edges"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:layer.edges">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.layer.triad" name="%command.switch.layer.triad"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:layer.triad">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.layer.legend" name="%command.switch.layer.legend"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:layer.legend">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.option.influence" name="%command.switch.option.influence"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:option.influence">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.perspective" name="%command.switch.perspective"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:perspective">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.y_up" name="%command.switch.yUp"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:y_up">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.look.moreStripes" name="%command.look.moreStripes"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.LookHandler:MORE_STRIPES"/>
    <command id="org.capwright.ui.look.fewerStripes" name="%command.look.fewerStripes"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.LookHandler:FEWER_STRIPES"/>
    <command id="org.capwright.ui.look.fit" name="%command.look.fit"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.LookHandler:FIT"/>
    <command id="org.capwright.ui.look.selection" name="%command.look.selection"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.LookHandler:SELECTION"/>
    <command id="org.capwright.ui.look.front" name="%command.look.front"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.LookHandler:FRONT"/>
    <command id="org.capwright.ui.look.right" name="%command.look.right"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.LookHandler:RIGHT"/>
    <command id="org.capwright.ui.look.top" name="%command.look.top"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.LookHandler:TOP"/>
    <command id="org.capwright.ui.look.isometric" name="%command.look.isometric"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.LookHandler:ISOMETRIC"/>
    <command id="org.capwright.ui.look.back" name="%command.look.back"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.LookHandler:BACK"/>
    <command id="org.capwright.ui.look.left" name="%command.look.left"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.LookHandler:LEFT"/>
    <command id="org.capwright.ui.look.bottom" name="%command.look.bottom"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.LookHandler:BOTTOM"/>
    <command id="org.capwright.ui.switch.option.soft" name="%command.switch.option.soft"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:option.soft">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.option.normal" name="%command.switch.option.normal"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:option.normal">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.option.pivot" name="%command.switch.option.pivot"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:option.pivot">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.option.surface" name="%command.switch.option.surface"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:option.surface">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.centrePivot" name="%command.centrePivot"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.PivotHandler"/>
    <command id="org.capwright.ui.switch.layer.grid" name="%command.switch.layer.grid"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:layer.grid">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.layer.images" name="%command.switch.layer.images"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:layer.images">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.layer.references" name="%command.switch.layer.references"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:layer.references">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.layer.cube" name="%command.switch.layer.cube"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:layer.cube">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.layer.combs" name="%command.switch.layer.combs"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:layer.combs">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.section" name="%command.switch.section"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:section">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.option.reference" name="%command.switch.option.reference"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:option.reference">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.views.1" name="%command.switch.views.1"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:views.1">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.views.2" name="%command.switch.views.2"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:views.2">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.switch.views.4" name="%command.switch.views.4"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.SwitchHandler:views.4">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.ui.addReference" name="%command.addReference"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.ReferenceHandler"/>
    <command id="org.capwright.ui.image.front" name="%command.image.front"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.ImageHandler:FRONT"/>
    <command id="org.capwright.ui.image.right" name="%command.image.right"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.ImageHandler:RIGHT"/>
    <command id="org.capwright.ui.image.top" name="%command.image.top"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.ImageHandler:TOP"/>
    <command id="org.capwright.ui.body.colour" name="%command.body.colour"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.BodyActionHandler:COLOUR"/>
    <command id="org.capwright.ui.body.hide" name="%command.body.hide"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.BodyActionHandler:HIDE"/>
    <command id="org.capwright.ui.body.isolate" name="%command.body.isolate"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.BodyActionHandler:ISOLATE"/>
    <command id="org.capwright.ui.body.showAll" name="%command.body.showAll"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.BodyActionHandler:SHOW_ALL"/>
    <command id="org.capwright.ui.body.lock" name="%command.body.lock"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.BodyActionHandler:LOCK"/>
    <command id="org.capwright.ui.body.unlock" name="%command.body.unlock"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.BodyActionHandler:UNLOCK"/>
    <command id="org.capwright.ui.measure" name="%command.measure"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.MeasureHandler"/>
    <command id="org.capwright.ui.addFile" name="%command.addFile"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.BodyHandler:file"/>
    <command id="org.capwright.ui.operation" name="%command.operation"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.MeshHandler">
      <commandParameter id="id" name="%commandParameter.id" optional="false" values="org.capwright.ui.commands.OperationItems$Names"/>
    </command>
    <command id="org.capwright.ui.mesh.insertLoop" name="%command.mesh.insertLoop"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.LoopHandler"/>
    <command id="org.capwright.ui.mesh.insertPartialLoop" name="%command.mesh.insertPartialLoop"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.LoopHandler:partial"/>
    <command id="org.capwright.ui.mesh.removeLoop" name="%command.mesh.removeLoop"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.MeshHandler:removeLoop"/>
    <command id="org.capwright.ui.mesh.extrude" name="%command.mesh.extrude"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.MeshHandler:extrude!"/>
    <command id="org.capwright.ui.mesh.extrudeBy" name="%command.mesh.extrudeBy"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.MeshHandler:extrude"/>
    <command id="org.capwright.ui.mesh.split" name="%command.mesh.split"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.MeshHandler:split"/>
    <command id="org.capwright.ui.mesh.dissolve" name="%command.mesh.dissolve"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.MeshHandler:dissolve"/>
    <command id="org.capwright.ui.mesh.weld" name="%command.mesh.weld"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.MeshHandler:weld"/>
    <command id="org.capwright.ui.mesh.weldWithin" name="%command.mesh.weldWithin"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.MeshHandler:weldWithin"/>
    <command id="org.capwright.ui.mesh.bridge" name="%command.mesh.bridge"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.MeshHandler:bridge"/>
    <command id="org.capwright.ui.mesh.subdivide" name="%command.mesh.subdivide"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.MeshHandler:subdivide"/>
    <command id="org.capwright.ui.mesh.markSharp" name="%command.mesh.markSharp"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.MeshHandler:markSharp"/>
    <command id="org.capwright.ui.mesh.markSmooth" name="%command.mesh.markSmooth"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.MeshHandler:markSmooth"/>
    <command id="org.capwright.ui.mesh.creaseByAngle" name="%command.mesh.creaseByAngle"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.MeshHandler:creaseByAngle"/>
    <command id="org.capwright.ui.mesh.makeT1" name="%command.mesh.makeT1"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.MeshHandler:makeT1"/>
    <command id="org.capwright.ui.mesh.makeT3" name="%command.mesh.makeT3"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.MeshHandler:makeT3"/>
    <command id="org.capwright.ui.mesh.separateTGon" name="%command.mesh.separateTGon"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.MeshHandler:separateTGon"/>
    <command id="org.capwright.ui.mesh.slideForward" name="%command.mesh.slideForward"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.MeshHandler:slideForward"/>
    <command id="org.capwright.ui.mesh.slideBack" name="%command.mesh.slideBack"
        categoryId="org.capwright.ui.commands" defaultHandler="org.capwright.ui.commands.MeshHandler:slideBack"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.edit.delete" class="org.capwright.ui.commands.MeshHandler:delete">
      <activeWhen><reference definitionId="org.capwright.ui.selectionFocused"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.copy" class="org.capwright.ui.commands.BodyHandler:copy">
      <activeWhen><reference definitionId="org.capwright.ui.selectionFocused"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.paste" class="org.capwright.ui.commands.BodyHandler:paste">
      <activeWhen><reference definitionId="org.capwright.ui.selectionFocused"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.selectAll" class="org.capwright.ui.commands.SelectAllHandler">
      <activeWhen><reference definitionId="org.capwright.ui.selectionFocused"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.file.revert" class="org.capwright.ui.commands.RevertHandler">
      <activeWhen><reference definitionId="org.capwright.ui.editorActive"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.capwright.ui.open" icon="icons/open.svg"/>
    <image commandId="org.capwright.ui.switch.mode.node" icon="icons/node.svg"/>
    <image commandId="org.capwright.ui.switch.mode.edge" icon="icons/edge.svg"/>
    <image commandId="org.capwright.ui.switch.mode.face" icon="icons/face.svg"/>
    <image commandId="org.capwright.ui.switch.option.select_hidden" icon="icons/hidden.svg"/>
    <image commandId="org.capwright.ui.switch.tool.move" icon="icons/move.svg"/>
    <image commandId="org.capwright.ui.switch.tool.rotate" icon="icons/rotate.svg"/>
    <image commandId="org.capwright.ui.switch.tool.scale" icon="icons/scale.svg"/>
    <image commandId="org.capwright.ui.switch.option.snap" icon="icons/snap.svg"/>
    <image commandId="org.capwright.ui.switch.option.soft" icon="icons/soft.svg"/>
    <image commandId="org.capwright.ui.switch.option.normal" icon="icons/normal.svg"/>
    <image commandId="org.capwright.ui.switch.option.pivot" icon="icons/pivot.svg"/>
    <image commandId="org.capwright.ui.switch.mirror.x" icon="icons/symmetry.svg"/>
    <image commandId="org.capwright.ui.switch.shading.shaded" icon="icons/shaded.svg"/>
    <image commandId="org.capwright.ui.switch.shading.layout" icon="icons/layout.svg"/>
    <image commandId="org.capwright.ui.switch.shading.highlight" icon="icons/highlight.svg"/>
    <image commandId="org.capwright.ui.switch.shading.zebra" icon="icons/zebra.svg"/>
    <image commandId="org.capwright.ui.switch.shading.gauss" icon="icons/gauss.svg"/>
    <image commandId="org.capwright.ui.switch.shading.mean" icon="icons/mean.svg"/>
    <image commandId="org.capwright.ui.switch.shading.continuity" icon="icons/continuity.svg"/>
    <image commandId="org.capwright.ui.switch.shading.deviation" icon="icons/deviation.svg"/>
    <image commandId="org.capwright.ui.switch.shading.draft" icon="icons/draft.svg"/>
    <image commandId="org.capwright.ui.switch.shading.environment" icon="icons/environment.svg"/>
    <image commandId="org.capwright.ui.switch.shading.radius" icon="icons/radius.svg"/>
    <image commandId="org.capwright.ui.switch.shading.thickness" icon="icons/thickness.svg"/>
    <image commandId="org.capwright.ui.switch.layer.combs" icon="icons/combs.svg"/>
    <image commandId="org.capwright.ui.measure" icon="icons/measure.svg"/>
    <image commandId="org.capwright.ui.switch.layer.cage" icon="icons/mesh.svg"/>
    <image commandId="org.capwright.ui.switch.layer.nets" icon="icons/nets.svg"/>
    <image commandId="org.capwright.ui.switch.option.influence" icon="icons/influence.svg"/>
    <image commandId="org.capwright.ui.switch.section" icon="icons/section.svg"/>
    <image commandId="org.capwright.ui.switch.views.4" icon="icons/views.svg"/>
    <image commandId="org.capwright.ui.addReference" icon="icons/reference.svg"/>
    <image commandId="org.capwright.ui.look.fit" icon="icons/fit.svg"/>
    <image commandId="org.capwright.ui.mesh.insertLoop" icon="icons/insert-loop.svg"/>
    <image commandId="org.capwright.ui.mesh.insertPartialLoop" icon="icons/insert-partial.svg"/>
    <image commandId="org.capwright.ui.mesh.removeLoop" icon="icons/remove-loop.svg"/>
    <image commandId="org.capwright.ui.mesh.extrude" icon="icons/extrude.svg"/>
    <image commandId="org.capwright.ui.mesh.split" icon="icons/split.svg"/>
    <image commandId="org.capwright.ui.mesh.dissolve" icon="icons/dissolve.svg"/>
    <image commandId="org.capwright.ui.mesh.weld" icon="icons/weld.svg"/>
    <image commandId="org.capwright.ui.mesh.bridge" icon="icons/bridge.svg"/>
    <image commandId="org.capwright.ui.mesh.subdivide" icon="icons/subdivide.svg"/>
    <image commandId="org.capwright.ui.mesh.markSharp" icon="icons/sharp.svg"/>
    <image commandId="org.capwright.ui.mesh.markSmooth" icon="icons/smooth.svg"/>
  </extension>

  <!-- The keys act only while the editor has the focus, so that a host product keeps its own. -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.capwright.ui.editing" name="%context.editing"
        parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="1" commandId="org.capwright.ui.switch.mode.node"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="2" commandId="org.capwright.ui.switch.mode.edge"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="3" commandId="org.capwright.ui.switch.mode.face"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="H" commandId="org.capwright.ui.switch.option.select_hidden"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="W" commandId="org.capwright.ui.switch.tool.move"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="E" commandId="org.capwright.ui.switch.tool.rotate"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="R" commandId="org.capwright.ui.switch.tool.scale"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="N" commandId="org.capwright.ui.switch.option.snap"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M" commandId="org.capwright.ui.switch.mirror.x"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="4" commandId="org.capwright.ui.switch.shading.shaded"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="5" commandId="org.capwright.ui.switch.shading.layout"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="6" commandId="org.capwright.ui.switch.shading.highlight"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="7" commandId="org.capwright.ui.switch.shading.zebra"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="8" commandId="org.capwright.ui.switch.shading.gauss"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="9" commandId="org.capwright.ui.switch.shading.mean"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="C" commandId="org.capwright.ui.switch.layer.cage"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="B" commandId="org.capwright.ui.switch.layer.nets"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="I" commandId="org.capwright.ui.switch.option.influence"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="P" commandId="org.capwright.ui.switch.perspective"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+K" commandId="org.capwright.ui.switch.section"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+V" commandId="org.capwright.ui.switch.views.4"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="]" commandId="org.capwright.ui.look.moreStripes"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="[" commandId="org.capwright.ui.look.fewerStripes"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F" commandId="org.capwright.ui.look.fit"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+F" commandId="org.capwright.ui.look.selection"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+1" commandId="org.capwright.ui.look.front"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+2" commandId="org.capwright.ui.look.right"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+3" commandId="org.capwright.ui.look.top"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+4" commandId="org.capwright.ui.look.isometric"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+5" commandId="org.capwright.ui.look.back"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+6" commandId="org.capwright.ui.look.left"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+7" commandId="org.capwright.ui.look.bottom"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="L" commandId="org.capwright.ui.mesh.insertLoop"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="T" commandId="org.capwright.ui.mesh.insertPartialLoop"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+L" commandId="org.capwright.ui.mesh.removeLoop"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="U" commandId="org.capwright.ui.mesh.extrude"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+U" commandId="org.capwright.ui.mesh.extrudeBy"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="K" commandId="org.capwright.ui.mesh.split"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="D" commandId="org.capwright.ui.mesh.dissolve"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="J" commandId="org.capwright.ui.mesh.weld"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="G" commandId="org.capwright.ui.mesh.bridge"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="V" commandId="org.capwright.ui.mesh.subdivide"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="S" commandId="org.capwright.ui.mesh.markSharp"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+S" commandId="org.capwright.ui.mesh.markSmooth"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+I" commandId="org.capwright.ui.operation"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="id" value="inset"/>
    </key>
    <key sequence="M2+B" commandId="org.capwright.ui.operation"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="id" value="bevel"/>
    </key>
    <key sequence="M2+G" commandId="org.capwright.ui.operation"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="id" value="fillHole"/>
    </key>
    <key sequence="M2+T" commandId="org.capwright.ui.operation"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="id" value="thicken"/>
    </key>
    <key sequence="M2+R" commandId="org.capwright.ui.operation"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="id" value="setSize"/>
    </key>
    <key sequence="M2+W" commandId="org.capwright.ui.operation"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="id" value="placePoint"/>
    </key>
    <key sequence="M2+D" commandId="org.capwright.ui.operation"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="id" value="duplicate"/>
    </key>
    <key sequence="M2+N" commandId="org.capwright.ui.operation"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="id" value="rename"/>
    </key>
    <key sequence="=" commandId="org.capwright.ui.operation"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="id" value="grow"/>
    </key>
    <key sequence="-" commandId="org.capwright.ui.operation"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="id" value="shrink"/>
    </key>
    <key sequence="O" commandId="org.capwright.ui.operation"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="id" value="ring"/>
    </key>
    <key sequence="M2+A" commandId="org.capwright.ui.operation"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="id" value="invert"/>
    </key>
    <key sequence="M2+O" commandId="org.capwright.ui.switch.option.soft"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="A" commandId="org.capwright.ui.switch.option.normal"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+P" commandId="org.capwright.ui.switch.option.pivot"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+E" commandId="org.capwright.ui.switch.option.surface"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+C" commandId="org.capwright.ui.centrePivot"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+H" commandId="org.capwright.ui.body.hide"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="/" commandId="org.capwright.ui.body.isolate"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+H" commandId="org.capwright.ui.body.showAll"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="Q" commandId="org.capwright.ui.measure"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="." commandId="org.capwright.ui.mesh.slideForward"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="," commandId="org.capwright.ui.mesh.slideBack"
        contextId="org.capwright.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <!-- What every scheme has. The two menus show only while a Capwright editor is the active one. -->
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.capwright.ui.toolsMenu" label="%menu.toolsMenu" mnemonic="%menu.toolsMenu.mnemonic">
        <visibleWhen><reference definitionId="org.capwright.ui.editorActive"/></visibleWhen>
        <command commandId="org.capwright.ui.switch.mode.node" style="toggle"/>
        <command commandId="org.capwright.ui.switch.mode.edge" style="toggle"/>
        <command commandId="org.capwright.ui.switch.mode.face" style="toggle"/>
        <command commandId="org.capwright.ui.switch.option.select_hidden" style="toggle"/>
        <separator name="gizmo" visible="true"/>
        <command commandId="org.capwright.ui.switch.tool.move" style="toggle"/>
        <command commandId="org.capwright.ui.switch.tool.rotate" style="toggle"/>
        <command commandId="org.capwright.ui.switch.tool.scale" style="toggle"/>
        <command commandId="org.capwright.ui.switch.option.snap" style="toggle"/>
        <command commandId="org.capwright.ui.switch.option.reference" style="toggle"/>
        <command commandId="org.capwright.ui.switch.option.soft" style="toggle"/>
        <command commandId="org.capwright.ui.switch.option.normal" style="toggle"/>
        <command commandId="org.capwright.ui.switch.option.pivot" style="toggle"/>
        <command commandId="org.capwright.ui.centrePivot"/>
        <command commandId="org.capwright.ui.switch.option.surface" style="toggle"/>
        <command commandId="org.capwright.ui.measure"/>
        <separator name="symmetry" visible="true"/>
        <command commandId="org.capwright.ui.switch.mirror.x" style="toggle"/>
        <command commandId="org.capwright.ui.switch.mirror.y" style="toggle"/>
        <command commandId="org.capwright.ui.switch.mirror.z" style="toggle"/>
        <separator name="schemes" visible="true"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="org.capwright.ui.viewMenu" label="%menu.viewMenu" mnemonic="%menu.viewMenu.mnemonic">
        <visibleWhen><reference definitionId="org.capwright.ui.editorActive"/></visibleWhen>
        <menu id="org.capwright.ui.shadingMenu" label="%menu.shadingMenu">
          <dynamic id="org.capwright.ui.shadings" class="org.capwright.ui.commands.ShadingItems"/>
          <separator name="stripes" visible="true"/>
          <command commandId="org.capwright.ui.look.moreStripes"/>
          <command commandId="org.capwright.ui.look.fewerStripes"/>
        </menu>
        <command commandId="org.capwright.ui.switch.section" style="toggle"/>
        <command commandId="org.capwright.ui.switch.layer.combs" style="toggle"/>
        <separator name="layers" visible="true"/>
        <command commandId="org.capwright.ui.switch.layer.cage" style="toggle"/>
        <command commandId="org.capwright.ui.switch.layer.nets" style="toggle"/>
        <command commandId="org.capwright.ui.switch.option.influence" style="toggle"/>
        <command commandId="org.capwright.ui.switch.layer.edges" style="toggle"/>
        <command commandId="org.capwright.ui.switch.layer.triad" style="toggle"/>
        <command commandId="org.capwright.ui.switch.layer.cube" style="toggle"/>
        <command commandId="org.capwright.ui.switch.layer.legend" style="toggle"/>
        <command commandId="org.capwright.ui.switch.layer.grid" style="toggle"/>
        <separator name="references" visible="true"/>
        <command commandId="org.capwright.ui.switch.layer.references" style="toggle"/>
        <command commandId="org.capwright.ui.addReference"/>
        <command commandId="org.capwright.ui.switch.layer.images" style="toggle"/>
        <menu id="org.capwright.ui.imagesMenu" label="%menu.imagesMenu">
          <command commandId="org.capwright.ui.image.front"/>
          <command commandId="org.capwright.ui.image.right"/>
          <command commandId="org.capwright.ui.image.top"/>
        </menu>
        <separator name="camera" visible="true"/>
        <command commandId="org.capwright.ui.look.fit"/>
        <command commandId="org.capwright.ui.look.selection"/>
        <command commandId="org.capwright.ui.switch.perspective" style="toggle"/>
        <command commandId="org.capwright.ui.switch.y_up" style="toggle"/>
        <menu id="org.capwright.ui.panesMenu" label="%menu.panesMenu">
          <command commandId="org.capwright.ui.switch.views.1" style="toggle"/>
          <command commandId="org.capwright.ui.switch.views.2" style="toggle"/>
          <command commandId="org.capwright.ui.switch.views.4" style="toggle"/>
        </menu>
        <separator name="views" visible="true"/>
        <command commandId="org.capwright.ui.look.front"/>
        <command commandId="org.capwright.ui.look.right"/>
        <command commandId="org.capwright.ui.look.top"/>
        <command commandId="org.capwright.ui.look.isometric"/>
        <command commandId="org.capwright.ui.look.back"/>
        <command commandId="org.capwright.ui.look.left"/>
        <command commandId="org.capwright.ui.look.bottom"/>
        <separator name="additions" visible="true"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.capwright.ui.editor">
      <command commandId="org.capwright.ui.switch.mode.node" style="toggle"/>
      <command commandId="org.capwright.ui.switch.mode.edge" style="toggle"/>
      <command commandId="org.capwright.ui.switch.mode.face" style="toggle"/>
      <command commandId="org.capwright.ui.switch.option.select_hidden" style="toggle"/>
      <separator name="gizmo" visible="true"/>
      <command commandId="org.capwright.ui.switch.tool.move" style="toggle"/>
      <command commandId="org.capwright.ui.switch.tool.rotate" style="toggle"/>
      <command commandId="org.capwright.ui.switch.tool.scale" style="toggle"/>
      <command commandId="org.capwright.ui.switch.option.snap" style="toggle"/>
      <command commandId="org.capwright.ui.switch.option.soft" style="toggle"/>
      <command commandId="org.capwright.ui.switch.option.normal" style="toggle"/>
      <command commandId="org.capwright.ui.switch.option.pivot" style="toggle"/>
      <command commandId="org.capwright.ui.switch.mirror.x" style="toggle"/>
      <separator name="shadings" visible="true"/>
      <command commandId="org.capwright.ui.switch.shading.shaded" style="toggle"/>
      <command commandId="org.capwright.ui.switch.shading.layout" style="toggle"/>
      <command commandId="org.capwright.ui.switch.shading.highlight" style="toggle"/>
      <command commandId="org.capwright.ui.switch.shading.zebra" style="toggle"/>
      <command commandId="org.capwright.ui.switch.shading.gauss" style="toggle"/>
      <command commandId="org.capwright.ui.switch.shading.mean" style="toggle"/>
      <command commandId="org.capwright.ui.switch.section" style="toggle"/>
      <separator name="layers" visible="true"/>
      <command commandId="org.capwright.ui.switch.layer.cage" style="toggle"/>
      <command commandId="org.capwright.ui.switch.layer.nets" style="toggle"/>
      <command commandId="org.capwright.ui.switch.option.influence" style="toggle"/>
      <command commandId="org.capwright.ui.look.fit"/>
      <separator name="schemes" visible="true"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.capwright.ui.editor?before=additions">
      <command commandId="org.capwright.ui.look.selection"/>
      <separator name="schemes" visible="true"/>
    </menuContribution>
  </extension>

  <!-- The tools of GT-splines. Another scheme adds its own in the same way. -->
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=org.capwright.ui.toolsMenu">
      <menu id="org.capwright.ui.meshMenu" label="%menu.meshMenu" mnemonic="%menu.meshMenu.mnemonic">
        <visibleWhen><reference definitionId="org.capwright.ui.gtEditorActive"/></visibleWhen>
        <menu id="org.capwright.ui.addMenu" label="%menu.addMenu" mnemonic="%menu.addMenu.mnemonic">
          <dynamic id="org.capwright.ui.operations.add" class="org.capwright.ui.commands.OperationItems"/>
          <separator name="file" visible="true"/>
          <command commandId="org.capwright.ui.addFile"/>
        </menu>
        <menu id="org.capwright.ui.bodyMenu" label="%menu.bodyMenu" mnemonic="%menu.bodyMenu.mnemonic">
          <dynamic id="org.capwright.ui.operations.body" class="org.capwright.ui.commands.OperationItems"/>
          <separator name="settings" visible="true"/>
          <command commandId="org.capwright.ui.body.colour"/>
          <command commandId="org.capwright.ui.body.hide"/>
          <command commandId="org.capwright.ui.body.isolate"/>
          <command commandId="org.capwright.ui.body.showAll"/>
          <command commandId="org.capwright.ui.body.lock"/>
          <command commandId="org.capwright.ui.body.unlock"/>
        </menu>
        <menu id="org.capwright.ui.selectMenu" label="%menu.selectMenu" mnemonic="%menu.selectMenu.mnemonic">
          <dynamic id="org.capwright.ui.operations.select" class="org.capwright.ui.commands.OperationItems"/>
        </menu>
        <menu id="org.capwright.ui.shapeMenu" label="%menu.shapeMenu" mnemonic="%menu.shapeMenu.mnemonic">
          <dynamic id="org.capwright.ui.operations.shape" class="org.capwright.ui.commands.OperationItems"/>
        </menu>
        <menu id="org.capwright.ui.chainsMenu" label="%menu.chainsMenu" mnemonic="%menu.chainsMenu.mnemonic">
          <dynamic id="org.capwright.ui.operations.chains" class="org.capwright.ui.commands.OperationItems"/>
        </menu>
        <separator name="loops" visible="true"/>
        <command commandId="org.capwright.ui.mesh.insertPartialLoop"/>
        <dynamic id="org.capwright.ui.operations.loops" class="org.capwright.ui.commands.OperationItems"/>
        <separator name="faces" visible="true"/>
        <command commandId="org.capwright.ui.mesh.extrudeBy"/>
        <dynamic id="org.capwright.ui.operations.faces" class="org.capwright.ui.commands.OperationItems"/>
        <separator name="polygons" visible="true"/>
        <dynamic id="org.capwright.ui.operations.polygons" class="org.capwright.ui.commands.OperationItems"/>
        <separator name="sharpness" visible="true"/>
        <dynamic id="org.capwright.ui.operations.sharpness" class="org.capwright.ui.commands.OperationItems"/>
        <separator name="junctions" visible="true"/>
        <menu id="org.capwright.ui.junctionsMenu" label="%menu.junctionsMenu" mnemonic="%menu.junctionsMenu.mnemonic">
          <dynamic id="org.capwright.ui.operations.junctions" class="org.capwright.ui.commands.OperationItems"/>
        </menu>
        <separator name="additions" visible="true"/>
        <dynamic id="org.capwright.ui.operations.other" class="org.capwright.ui.commands.OperationItems"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.capwright.ui.editor?after=schemes">
      <command commandId="org.capwright.ui.mesh.insertLoop">
        <visibleWhen><reference definitionId="org.capwright.ui.gtEditorActive"/></visibleWhen>
      </command>
      <command commandId="org.capwright.ui.mesh.insertPartialLoop">
        <visibleWhen><reference definitionId="org.capwright.ui.gtEditorActive"/></visibleWhen>
      </command>
      <command commandId="org.capwright.ui.mesh.removeLoop">
        <visibleWhen><reference definitionId="org.capwright.ui.gtEditorActive"/></visibleWhen>
      </command>
      <command commandId="org.capwright.ui.mesh.extrude">
        <visibleWhen><reference definitionId="org.capwright.ui.gtEditorActive"/></visibleWhen>
      </command>
      <command commandId="org.capwright.ui.mesh.split">
        <visibleWhen><reference definitionId="org.capwright.ui.gtEditorActive"/></visibleWhen>
      </command>
      <command commandId="org.capwright.ui.mesh.dissolve">
        <visibleWhen><reference definitionId="org.capwright.ui.gtEditorActive"/></visibleWhen>
      </command>
      <command commandId="org.capwright.ui.mesh.weld">
        <visibleWhen><reference definitionId="org.capwright.ui.gtEditorActive"/></visibleWhen>
      </command>
      <command commandId="org.capwright.ui.mesh.bridge">
        <visibleWhen><reference definitionId="org.capwright.ui.gtEditorActive"/></visibleWhen>
      </command>
      <command commandId="org.capwright.ui.mesh.subdivide">
        <visibleWhen><reference definitionId="org.capwright.ui.gtEditorActive"/></visibleWhen>
      </command>
      <command commandId="org.capwright.ui.mesh.markSharp">
        <visibleWhen><reference definitionId="org.capwright.ui.gtEditorActive"/></visibleWhen>
      </command>
      <command commandId="org.capwright.ui.mesh.markSmooth">
        <visibleWhen><reference definitionId="org.capwright.ui.gtEditorActive"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.capwright.ui.editor?after=schemes">
      <command commandId="org.capwright.ui.mesh.insertPartialLoop">
        <visibleWhen><reference definitionId="org.capwright.ui.gtEditorActive"/></visibleWhen>
      </command>
      <dynamic id="org.capwright.ui.popupOperations.loops" class="org.capwright.ui.commands.OperationItems">
        <visibleWhen><reference definitionId="org.capwright.ui.gtEditorActive"/></visibleWhen>
      </dynamic>
      <separator name="faces" visible="true"/>
      <dynamic id="org.capwright.ui.popupOperations.faces" class="org.capwright.ui.commands.OperationItems">
        <visibleWhen><reference definitionId="org.capwright.ui.gtEditorActive"/></visibleWhen>
      </dynamic>
      <separator name="polygons" visible="true"/>
      <command commandId="org.capwright.ui.mesh.split">
        <visibleWhen><reference definitionId="org.capwright.ui.gtEditorActive"/></visibleWhen>
      </command>
      <command commandId="org.capwright.ui.mesh.dissolve">
        <visibleWhen><reference definitionId="org.capwright.ui.gtEditorActive"/></visibleWhen>
      </command>
      <command commandId="org.eclipse.ui.edit.delete">
        <visibleWhen><reference definitionId="org.capwright.ui.gtEditorActive"/></visibleWhen>
      </command>
      <command commandId="org.capwright.ui.mesh.weld">
        <visibleWhen><reference definitionId="org.capwright.ui.gtEditorActive"/></visibleWhen>
      </command>
      <command commandId="org.capwright.ui.mesh.markSharp">
        <visibleWhen><reference definitionId="org.capwright.ui.gtEditorActive"/></visibleWhen>
      </command>
      <command commandId="org.capwright.ui.mesh.markSmooth">
        <visibleWhen><reference definitionId="org.capwright.ui.gtEditorActive"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
