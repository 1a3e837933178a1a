<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.dipflow</groupId>
    <artifactId>dipflow-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>dipflow-dist</artifactId>
  <description>The installable archive, and the tests of the whole product.</description>

  <dependencies>
    <dependency>
      <groupId>org.dipflow</groupId>
      <artifactId>dipflow-flows</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dipflow</groupId>
      <artifactId>dipflow-plugin</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dipflow</groupId>
      <artifactId>dipflow-segy-io</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
