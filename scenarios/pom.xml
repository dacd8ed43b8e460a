<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wellspring</groupId>
    <artifactId>wellspring</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>wellspring-scenarios</artifactId>
  <description>Reading cases, wiring participants, writing results, and the command</description>

  <dependencies>
    <dependency>
      <groupId>org.wellspring</groupId>
      <artifactId>wellspring-physics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.wellspring</groupId>
      <artifactId>wellspring-actors</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>${picocli.version}</version>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <version>${logback.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>${jackson.version}</version>
    </dependency>
  </dependencies>
</project>
