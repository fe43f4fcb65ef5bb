<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.codend</groupId>
    <artifactId>codend</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>codend-archive</artifactId>
  <packaging>pom</packaging>
  <name>Codend archive</name>
  <description>Everything the command line and the local stack need, in one file</description>
</project>
