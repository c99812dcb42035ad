<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.counterfoil</groupId>
    <artifactId>counterfoil-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>counterfoil-quarkus-parent</artifactId>
  <packaging>pom</packaging>
  <name>Counterfoil for Quarkus</name>
  <description>The two Quarkus extensions, and the applications that they are tested in</description>

  <modules>
    <module>core</module>
    <module>core-deployment</module>
    <module>runtime</module>
    <module>deployment</module>
    <module>applications</module>
  </modules>
</project>
