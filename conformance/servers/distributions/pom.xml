<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.counterfoil</groupId>
    <artifactId>counterfoil-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>counterfoil-conformance-distributions</artifactId>
  <packaging>pom</packaging>
  <name>Counterfoil conformance distributions</name>
  <description>Unpacks WildFly, Payara Server and Open Liberty</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.wildfly</groupId>
                  <artifactId>wildfly-dist</artifactId>
                  <version>39.0.1.Final</version>
                  <type>zip</type>
                  <outputDirectory>${project.build.directory}/wildfly</outputDirectory>
                </artifactItem>
                <artifactItem>
                  <groupId>fish.payara.distributions</groupId>
                  <artifactId>payara</artifactId>
                  <version>6.2025.10</version>
                  <type>zip</type>
                  <outputDirectory>${project.build.directory}/payara</outputDirectory>
                </artifactItem>
                <artifactItem>
                  <groupId>io.openliberty</groupId>
                  <artifactId>openliberty-runtime</artifactId>
                  <version>26.0.0.3</version>
                  <type>zip</type>
                  <outputDirectory>${project.build.directory}/liberty</outputDirectory>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
