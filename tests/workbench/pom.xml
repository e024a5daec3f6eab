<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pcenter</groupId>
    <artifactId>parent</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.pcenter.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <!-- Runs inside the workbench, on the UI thread. -->
  <properties>
    <!-- Most of this code runs too seldom to repay the optimising compiler, which is level 4. -->
    <workbench.compiler.level>1</workbench.compiler.level>
  </properties>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.pcenter.feature</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.pcenter.platform.feature</id><versionRange>0.0.0</versionRange></requirement>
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
          <useUIThread>true</useUIThread>
          <product>org.pcenter.ui.product</product>
          <application>org.pcenter.ui.application</application>
          <forkedProcessTimeoutInSeconds>1800</forkedProcessTimeoutInSeconds>
          <trimStackTrace>false</trimStackTrace>
          <argLine>-Xmx2g -XX:TieredStopAtLevel=${workbench.compiler.level} -Djava.awt.headless=true</argLine>
          <systemProperties>
            <pcenter.home>${project.build.directory}/user</pcenter.home>
            <pcenter.shared>${pcenter.shared}</pcenter.shared>
            <pcenter.installation>${maven.multiModuleProjectDirectory}</pcenter.installation>
            <java.awt.headless>true</java.awt.headless>
            <log4j.provider>org.apache.logging.log4j.simple.internal.SimpleProvider</log4j.provider>
          </systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
