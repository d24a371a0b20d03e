<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.capwright</groupId>
    <artifactId>capwright-parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.capwright.rcp.feature</artifactId>
  <packaging>eclipse-feature</packaging>

  <profiles>
    <!-- The Javadoc of the exported packages, which becomes the folder api of each archive. -->
    <profile>
      <id>full</id>
      <activation><property><name>!quick</name></property></activation>
      <dependencies>
        <dependency>
          <groupId>org.capwright</groupId>
          <artifactId>org.capwright.conformance</artifactId>
          <version>${project.version}</version>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho.extras</groupId>
            <artifactId>tycho-document-bundle-plugin</artifactId>
            <version>${tycho.version}</version>
            <executions>
              <execution>
                <phase>generate-resources</phase>
                <goals><goal>javadoc</goal></goals>
                <configuration>
                  <outputDirectory>${project.build.directory}/api</outputDirectory>
                  <skipTocGen>true</skipTocGen>
                  <javadocOptions>
                    <encoding>UTF-8</encoding>
                    <!-- Those without x-friends; releng/check-archive compares. -->
                    <includes>
                      <include>org.capwright.analysis</include>
                      <include>org.capwright.analysis.reference</include>
                      <include>org.capwright.conformance</include>
                      <include>org.capwright.gpt</include>
                      <include>org.capwright.io</include>
                      <include>org.capwright.kernel</include>
                      <include>org.capwright.kernel.colouring</include>
                      <include>org.capwright.mesh</include>
                      <include>org.capwright.mesh.edit</include>
                      <include>org.capwright.model</include>
                      <include>org.capwright.surfacing</include>
                      <include>org.capwright.surfacing.construction</include>
                      <include>org.capwright.surfacing.scheme</include>
                      <include>org.capwright.triangle</include>
                      <include>org.capwright.tspline</include>
                      <include>org.capwright.ui</include>
                      <include>org.capwright.ui.parameters</include>
                    </includes>
                    <jvmOptions><option>-XX:TieredStopAtLevel=1</option></jvmOptions>
                    <additionalArguments>
                      <argument>-quiet -notimestamp -Xdoclint:reference -docencoding UTF-8</argument>
                      <argument>-windowtitle Capwright -doctitle "Capwright API"</argument>
                      <argument>-overview "${project.basedir}/overview.html"</argument>
                    </additionalArguments>
                  </javadocOptions>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
