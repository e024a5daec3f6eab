<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pcenter</groupId>
    <artifactId>parent</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.pcenter.thirdparty.graphhopper</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>validate</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <artifactItems>
                <!-- Enough for its tag parsers and turn restrictions; its file readers and routers need more. -->
                <artifactItem><groupId>com.graphhopper</groupId><artifactId>graphhopper-core</artifactId><version>11.0</version></artifactItem>
                <artifactItem><groupId>com.graphhopper</groupId><artifactId>graphhopper-web-api</artifactId><version>11.0</version></artifactItem>
                <!-- Without the annotations on its classes, the compiler warns wherever they are used. -->
                <artifactItem><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-annotations</artifactId><version>2.19.2</version></artifactItem>
                <artifactItem><groupId>com.carrotsearch</groupId><artifactId>hppc</artifactId><version>0.8.1</version></artifactItem>
                <artifactItem><groupId>org.slf4j</groupId><artifactId>slf4j-api</artifactId><version>2.0.17</version></artifactItem>
                <!-- Without a provider, SLF4J complains on standard error. -->
                <artifactItem><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>2.0.17</version></artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
