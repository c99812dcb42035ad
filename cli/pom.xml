<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.counterfoil</groupId>
    <artifactId>counterfoil-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>counterfoil-cli</artifactId>
  <name>Counterfoil command line</name>
  <description>Verifies, erases, searches and reports on audit trails</description>

  <properties>
    <module.name>dev.counterfoil.cli</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.counterfoil</groupId>
      <artifactId>counterfoil-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
