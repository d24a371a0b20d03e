<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.importWizards">
    <wizard id="org.capwright.fit.ui.wizard" name="%wizard.wizard"
        icon="platform:/plugin/org.capwright.ui/icons/reference.svg"
        category="org.capwright.ui.wizards" class="org.capwright.fit.ui.FitWizard"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.capwright.fit.ui.fit" name="%command.fit" categoryId="org.capwright.ui.commands"
        description="%command.fit.description"
        defaultHandler="org.capwright.fit.ui.FitHandler">
      <commandParameter id="file" name="%commandParameter.file" optional="true"/>
    </command>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.capwright.fit.ui.fit" icon="platform:/plugin/org.capwright.ui/icons/reference.svg"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.capwright.ui.toolsMenu?after=schemes">
      <command commandId="org.capwright.fit.ui.fit"/>
    </menuContribution>
  </extension>
</plugin>
