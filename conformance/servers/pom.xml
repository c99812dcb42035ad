<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.counterfoil</groupId>
    <artifactId>counterfoil-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>counterfoil-conformance-servers</artifactId>
  <packaging>pom</packaging>
  <name>Counterfoil conformance servers</name>
  <description>The servers that only the profile servers builds</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <helidon.version>4.4.0</helidon.version>
    <tomcat.version>11.0.29</tomcat.version>
  </properties>

  <build>
    <finalName>server</finalName>
    <pluginManagement>
      <plugins>
        <!-- A module that names the first of these is an executable jar, with its dependencies beside it. -->
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <executions>
            <execution>
              <phase>package</phase>
              <goals>
                <goal>copy-dependencies</goal>
              </goals>
              <configuration>
                <includeScope>runtime</includeScope>
                <overWriteReleases>true</overWriteReleases>
                <outputDirectory>${project.build.directory}/lib</outputDirectory>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <configuration>
            <archive>
              <manifest>
                <mainClass>${main.class}</mainClass>
                <addClasspath>true</addClasspath>
                <classpathPrefix>lib/</classpathPrefix>
              </manifest>
            </archive>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <modules>
    <module>distributions</module>
    <module>tomcat</module>
    <module>tomcat-war</module>
    <module>spring-boot</module>
    <module>spring-boot-4</module>
    <module>ear</module>
    <module>dropwizard</module>
    <module>cxf</module>
  </modules>

  <profiles>
    <profile>
      <id>helidon</id>
      <modules>
        <module>helidon</module>
      </modules>
    </profile>
  </profiles>
</project>
