<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.counterfoil</groupId>
    <artifactId>counterfoil-sinks</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>counterfoil-sink-otel</artifactId>
  <name>Counterfoil OpenTelemetry sink</name>
  <description>Delivers records as OpenTelemetry logs</description>

  <properties>
    <module.name>dev.counterfoil.sink.otel</module.name>
  </properties>

  <dependencies>
    <!-- Runtimes bring their own OpenTelemetry, as old as 1.29, and a second copy would clash with it. -->
    <dependency>
      <groupId>io.opentelemetry</groupId>
      <artifactId>opentelemetry-sdk</artifactId>
      <version>${opentelemetry.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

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
