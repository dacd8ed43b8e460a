<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wellspring</groupId>
    <artifactId>wellspring</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>wellspring-tests</artifactId>
  <description>Whole-program tests and benchmarks</description>

  <dependencies>
    <dependency>
      <groupId>org.wellspring</groupId>
      <artifactId>wellspring-scenarios</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>${archunit.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-simple</artifactId>
      <version>${ejml.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
