<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.counterfoil</groupId>
    <artifactId>counterfoil-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>counterfoil-conformance-entities</artifactId>
  <packaging>pom</packaging>
  <name>Counterfoil conformance entities</name>
  <description>One application with audited entities, run on each server that has JPA</description>

  <modules>
    <module>application</module>
    <module>war</module>
    <module>quarkus</module>
    <module>suite</module>
  </modules>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>
</project>
