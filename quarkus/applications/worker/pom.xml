<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.counterfoil</groupId>
    <artifactId>counterfoil-quarkus-applications</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>counterfoil-quarkus-worker</artifactId>
  <name>Counterfoil on Quarkus: a worker</name>
  <description>An application with no HTTP, and no Vert.x</description>

  <build>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
        <executions>
          <execution>
            <!-- All that native-image would be given, which takes no GraalVM to make. -->
            <id>native-sources</id>
            <goals>
              <goal>build</goal>
            </goals>
            <configuration>
              <systemProperties>
                <quarkus.native.enabled>true</quarkus.native.enabled>
                <quarkus.native.sources-only>true</quarkus.native.sources-only>
              </systemProperties>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
