<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wellspring</groupId>
    <artifactId>wellspring</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>wellspring-protocol</artifactId>
  <description>Schemas of coupling messages</description>

  <dependencies>
    <dependency>
      <groupId>com.google.protobuf</groupId>
      <artifactId>protobuf-java</artifactId>
      <version>${protobuf.version}</version>
    </dependency>
  </dependencies>
</project>
