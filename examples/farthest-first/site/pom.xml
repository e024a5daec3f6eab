<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example</groupId>
    <artifactId>farthest-first</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>org.example.farthestfirst.site</artifactId>
  <packaging>eclipse-repository</packaging>
  <build>
    <directory>../target</directory>
    <finalName>farthest-first</finalName>
  </build>
</project>
