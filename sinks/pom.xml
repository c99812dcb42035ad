<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.counterfoil</groupId>
    <artifactId>counterfoil-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>counterfoil-sinks</artifactId>
  <packaging>pom</packaging>
  <name>Counterfoil sinks</name>
  <description>One artifact for each remote destination</description>

  <modules>
    <module>kafka</module>
    <module>jdbc</module>
    <module>otel</module>
    <module>tests</module>
  </modules>

  <properties>
    <kafka.version>4.4.0</kafka.version>
    <opentelemetry.version>1.68.0</opentelemetry.version>
    <postgresql.version>42.7.15</postgresql.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.counterfoil</groupId>
      <artifactId>counterfoil-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <configuration>
            <!-- A sink has only an internal package, and a repository wants a Javadoc jar all the same. -->
            <excludePackageNames combine.self="override"/>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <!-- Also runs every sink inside Quarkus and Payara Micro. -->
      <id>runtimes</id>
      <modules>
        <module>on-quarkus</module>
        <module>on-payara</module>
      </modules>
    </profile>
  </profiles>
</project>
