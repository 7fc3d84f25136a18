<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.mlmc</groupId>
    <artifactId>mlmc</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>mlmc-image</artifactId>
  <description>The container image of the operator, the coordinator and the worker.</description>

  <properties>
    <image.registry>localhost:5000</image.registry>
    <image.tag>${project.version}</image.tag>
    <image.base>gcr.io/distroless/java21-debian13:nonroot</image.base>
    <image.architecture>amd64</image.architecture>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>com.google.cloud.tools</groupId>
        <artifactId>jib-maven-plugin</artifactId>
        <version>3.5.2</version>
        <configuration>
          <containerizingMode>packaged</containerizingMode>
          <from>
            <image>${image.base}</image>
            <platforms>
              <platform>
                <os>linux</os>
                <architecture>${image.architecture}</architecture>
              </platform>
            </platforms>
          </from>
          <to>
            <image>${image.registry}/mlmc:${image.tag}</image>
          </to>
          <!-- images/build puts the program here. -->
          <extraDirectories>
            <paths>
              <path>${project.build.directory}/files</path>
            </paths>
          </extraDirectories>
          <container>
            <user>65532:65532</user>
            <workingDirectory>/tmp</workingDirectory>
            <entrypoint>
              <arg>java</arg>
              <arg>-XX:+UseSerialGC</arg>
              <arg>-XX:+ExitOnOutOfMemoryError</arg>
              <arg>-XX:-UsePerfData</arg>
              <arg>-cp</arg>
              <arg>/app/libs/*</arg>
              <arg>dev.mlmc.cli.Mlmc</arg>
            </entrypoint>
            <labels>
              <org.opencontainers.image.title>mlmc</org.opencontainers.image.title>
              <org.opencontainers.image.version>${project.version}</org.opencontainers.image.version>
              <org.opencontainers.image.licenses>Apache-2.0</org.opencontainers.image.licenses>
            </labels>
          </container>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
