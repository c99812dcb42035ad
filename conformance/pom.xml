<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.counterfoil</groupId>
    <artifactId>counterfoil-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>counterfoil-conformance</artifactId>
  <packaging>pom</packaging>
  <name>Counterfoil conformance</name>
  <description>One black-box suite, and the servers that it runs against</description>

  <modules>
    <module>harness</module>
    <module>endpoints</module>
    <module>servlets</module>
    <module>jersey</module>
    <module>quarkus</module>
    <module>bare-quarkus</module>
    <module>payara</module>
    <module>logins</module>
    <module>quarkus-logins</module>
    <module>suite</module>
    <module>samples</module>
    <module>structure</module>
  </modules>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <profiles>
    <profile>
      <id>servers</id>
      <modules>
        <module>servers</module>
        <module>entities</module>
      </modules>
    </profile>
  </profiles>
</project>
