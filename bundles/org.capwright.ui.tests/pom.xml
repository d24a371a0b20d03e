<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.capwright</groupId>
    <artifactId>capwright-parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.capwright.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <!-- The product, with its native fragments and constructions. -->
              <requirement>
                <type>eclipse-feature</type>
                <id>org.capwright.rcp.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useUIHarness>true</useUIHarness>
          <!-- So that a test can go on while a dialog is open. -->
          <useUIThread>false</useUIThread>
          <product>org.capwright.rcp.product</product>
          <application>org.capwright.rcp.application</application>
          <forkedProcessTimeoutInSeconds>3600</forkedProcessTimeoutInSeconds>
          <environmentVariables>
            <GDK_BACKEND>x11</GDK_BACKEND>
            <GDK_SCALE>1</GDK_SCALE>
            <NO_AT_BRIDGE>1</NO_AT_BRIDGE>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
