<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.capwright.help.manual" name="%command.org.capwright.help.manual" categoryId="org.eclipse.ui.category.help"
        defaultHandler="org.capwright.help.ManualHandler">
      <commandParameter id="topic" name="%commandParameter.topic" optional="true"/>
    </command>
    <command id="org.capwright.help.keys" name="%command.org.capwright.help.keys" categoryId="org.eclipse.ui.category.help"
        defaultHandler="org.capwright.help.ManualHandler"/>
  </extension>
</plugin>
