<?xml version="1.0" encoding="UTF-8"?>
<launchConfiguration type="org.eclipse.pde.ui.RuntimeWorkbench">
  <booleanAttribute key="useProduct" value="true"/>
  <stringAttribute key="product" value="org.capwright.rcp.product"/>
  <booleanAttribute key="useCustomFeatures" value="true"/>
  <stringAttribute key="featureDefaultLocation" value="workspace"/>
  <stringAttribute key="featurePluginResolution" value="workspace"/>
  <setAttribute key="selected_features"><setEntry value="org.capwright.rcp.feature:default"/></setAttribute>
  <booleanAttribute key="automaticIncludeRequirements" value="true"/>
  <booleanAttribute key="useDefaultConfig" value="true"/>
  <booleanAttribute key="useDefaultConfigArea" value="true"/>
  <stringAttribute key="location" value="${workspace_loc}/../runtime-capwright"/>
  <stringAttribute key="org.eclipse.jdt.launching.PROGRAM_ARGUMENTS" value="-os ${target.os} -ws ${target.ws} -arch ${target.arch} -nl ${target.nl} -consoleLog"/>
  <stringAttribute key="org.eclipse.jdt.launching.VM_ARGUMENTS" value="--enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow"/>
  <stringAttribute key="org.eclipse.jdt.launching.SOURCE_PATH_PROVIDER" value="org.eclipse.pde.ui.workbenchClasspathProvider"/>
  <mapAttribute key="org.eclipse.debug.core.environmentVariables"><mapEntry key="GDK_BACKEND" value="x11"/></mapAttribute>
</launchConfiguration>
