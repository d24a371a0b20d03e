<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.capwright.rcp.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.capwright.rcp.application" name="Capwright">
      <property name="appName" value="Capwright"/>
      <property name="windowImages" value="icons/window.svg"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.capwright.rcp.new" name="%command.new" categoryId="org.eclipse.ui.category.file"
        defaultHandler="org.capwright.rcp.WizardHandler:org.capwright.ui.newDocument"/>
    <command id="org.capwright.rcp.newTSpline" name="%command.newTSpline" categoryId="org.eclipse.ui.category.file"
        defaultHandler="org.capwright.rcp.WizardHandler:org.capwright.tspline.ui.new"/>
    <command id="org.capwright.rcp.welcome" name="%command.welcome" categoryId="org.eclipse.ui.category.help"
        defaultHandler="org.capwright.rcp.Welcome$Handler"/>
    <command id="org.capwright.rcp.darkTheme" name="%command.darkTheme" categoryId="org.eclipse.ui.category.window"
        defaultHandler="org.capwright.rcp.DarkThemeHandler">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState"/>
    </command>
    <command id="org.capwright.rcp.import" name="%command.import" categoryId="org.eclipse.ui.category.file"
        defaultHandler="org.capwright.rcp.WizardHandler:org.capwright.ui.import"/>
    <command id="org.capwright.rcp.export" name="%command.export" categoryId="org.eclipse.ui.category.file"
        defaultHandler="org.capwright.rcp.WizardHandler:org.capwright.ui.export"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.help.aboutAction" class="org.capwright.rcp.AboutHandler">
      <activeWhen><with variable="activeWorkbenchWindow"><instanceof value="java.lang.Object"/></with></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.capwright.rcp.welcome" name="%editor.welcome" class="org.capwright.rcp.Welcome"
        icon="platform:/plugin/org.capwright.ui/icons/capwright.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.capwright.rcp.keys" name="%scheme.keys"
        parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+N" commandId="org.capwright.rcp.new" schemeId="org.capwright.rcp.keys"/>
    <key sequence="M1+O" commandId="org.capwright.ui.open" schemeId="org.capwright.rcp.keys"/>
    <key sequence="M1+I" commandId="org.capwright.rcp.import" schemeId="org.capwright.rcp.keys"/>
    <key sequence="M1+E" commandId="org.capwright.rcp.export" schemeId="org.capwright.rcp.keys"/>
    <key sequence="M1+Y" commandId="org.eclipse.ui.edit.redo" schemeId="org.capwright.rcp.keys"/>
    <key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" schemeId="org.capwright.rcp.keys"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?before=edit">
      <menu id="file" label="%menu.file" mnemonic="%menu.file.mnemonic">
        <command commandId="org.capwright.rcp.new" label="%item.new" mnemonic="%item.new.mnemonic"
            icon="platform:/plugin/org.capwright.ui/icons/new.svg"/>
        <command commandId="org.capwright.rcp.newTSpline" label="%item.newTSpline" mnemonic="%item.newTSpline.mnemonic"/>
        <command commandId="org.capwright.ui.open" label="%item.open" mnemonic="%item.open.mnemonic"/>
        <separator name="close" visible="true"/>
        <command commandId="org.eclipse.ui.file.close" mnemonic="%item.file.close.mnemonic"/>
        <command commandId="org.eclipse.ui.file.closeAll"/>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" mnemonic="%item.file.save.mnemonic"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="%item.file.saveAs" mnemonic="%item.file.saveAs.mnemonic"/>
        <command commandId="org.eclipse.ui.file.saveAll"/>
        <command commandId="org.eclipse.ui.file.revert" mnemonic="%item.file.revert.mnemonic"/>
        <separator name="exchange" visible="true"/>
        <command commandId="org.capwright.rcp.import" label="%item.import" mnemonic="%item.import.mnemonic"
            icon="platform:/plugin/org.capwright.ui/icons/import.svg"/>
        <command commandId="org.capwright.fit.ui.fit"/>
        <command commandId="org.capwright.rcp.export" label="%item.export" mnemonic="%item.export.mnemonic"
            icon="platform:/plugin/org.capwright.ui/icons/export.svg"/>
        <separator name="recent" visible="true"/>
        <dynamic id="org.capwright.rcp.recentFiles" class="org.capwright.ui.files.RecentFiles"/>
        <separator name="exit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" mnemonic="%item.file.exit.mnemonic"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=last">
      <menu id="window" label="%menu.window" mnemonic="%menu.window.mnemonic">
        <command commandId="org.eclipse.ui.views.showView" label="%item.outline">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ContentOutline"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="%item.properties">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.PropertySheet"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="%item.surfaceQuality">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.capwright.ui.quality"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="%item.parameterSpace">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.capwright.ui.parameters"/>
        </command>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="%item.window.resetPerspective" mnemonic="%item.window.resetPerspective.mnemonic"/>
        <separator name="preferences" visible="true"/>
        <command commandId="org.capwright.rcp.darkTheme" style="toggle" mnemonic="%item.darkTheme.mnemonic"/>
        <command commandId="org.eclipse.ui.window.preferences" label="%item.window.preferences" mnemonic="%item.window.preferences.mnemonic"/>
      </menu>
      <menu id="help" label="%menu.help" mnemonic="%menu.help.mnemonic">
        <command commandId="org.capwright.rcp.welcome" mnemonic="%item.welcome.mnemonic"/>
        <command commandId="org.capwright.help.manual" label="%item.org.capwright.help.manual" mnemonic="%item.org.capwright.help.manual.mnemonic"/>
        <command commandId="org.capwright.help.keys" label="%item.org.capwright.help.keys" mnemonic="%item.org.capwright.help.keys.mnemonic"/>
        <separator name="about" visible="true"/>
        <command commandId="org.eclipse.ui.help.aboutAction" label="%item.help.aboutAction" mnemonic="%item.help.aboutAction.mnemonic"
            icon="platform:/plugin/org.capwright.ui/icons/capwright.svg"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.capwright.rcp.toolbar">
        <command commandId="org.capwright.rcp.new" label="%item.new.tool"
            icon="platform:/plugin/org.capwright.ui/icons/new.svg"/>
        <command commandId="org.capwright.ui.open" label="%item.open.tool"/>
        <command commandId="org.eclipse.ui.file.save"/>
        <command commandId="org.capwright.rcp.export" label="%item.export.tool"
            icon="platform:/plugin/org.capwright.ui/icons/export.svg"/>
        <separator name="history" visible="true"/>
        <command commandId="org.eclipse.ui.edit.undo"/>
        <command commandId="org.eclipse.ui.edit.redo"/>
      </toolbar>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.eclipse.ui.preferencePages.Keys" name="%page.preferencePages.keys"
        class="org.eclipse.ui.ExtensionFactory:newKeysPreferencePage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.eclipse.ui.views.ProgressView" name="%view.views.progressView"
        class="org.eclipse.ui.ExtensionFactory:progressView"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>
</plugin>
