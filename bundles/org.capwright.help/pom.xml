<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.capwright</groupId>
    <artifactId>capwright-parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.capwright.help</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <resources>
      <resource>
        <directory>../..</directory>
        <includes>
          <include>README.md</include>
          <include>docs/**</include>
        </includes>
        <targetPath>manual</targetPath>
      </resource>
    </resources>
  </build>
</project>
