<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.counterfoil</groupId>
    <artifactId>counterfoil-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>counterfoil-sinks</artifactId>
  <packaging>pom</packaging>
  <name>Counterfoil sinks</name>
  <description>One artifact for each remote destination</description>

  <modules>
  </modules>
</project>
