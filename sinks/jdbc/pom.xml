<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.counterfoil</groupId>
    <artifactId>counterfoil-sinks</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>counterfoil-sink-jdbc</artifactId>
  <name>Counterfoil JDBC sink</name>
  <description>Delivers records to PostgreSQL or H2</description>

  <properties>
    <module.name>dev.counterfoil.sink.jdbc</module.name>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
