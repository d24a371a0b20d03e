<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.capwright</groupId>
    <artifactId>capwright-parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.capwright.ui</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <resources>
      <!-- For the New wizard, which must find them in a host product too. -->
      <resource>
        <directory>../../samples</directory>
        <targetPath>samples</targetPath>
      </resource>
    </resources>
  </build>
</project>
