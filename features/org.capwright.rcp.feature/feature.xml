<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.capwright.rcp.feature" label="Capwright Workbench" version="0.2.0.qualifier" provider-name="Capwright">
  <description>The stand-alone workbench and its start scripts.</description>

  <includes id="org.capwright.feature" version="0.0.0"/>
  <plugin id="org.capwright.rcp" version="0.0.0"/>
  <plugin id="org.capwright.gregory" version="0.0.0"/>

  <!-- Needed at run time, though no manifest asks for them. -->
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>

  <!-- A Maven target location ignores the p2.inf by which SWT names its fragments. -->
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.swt.gtk.linux.aarch64" version="0.0.0" os="linux" ws="gtk" arch="aarch64"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" version="0.0.0" os="macosx" ws="cocoa" arch="x86_64"/>
</feature>
