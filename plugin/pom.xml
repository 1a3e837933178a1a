<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.dipflow</groupId>
    <artifactId>dipflow-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>dipflow-plugin</artifactId>
  <description>The velocity filters, and the steps that a flow needs round them.</description>

  <dependencies>
    <dependency>
      <groupId>org.dipflow</groupId>
      <artifactId>dipflow-spi</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dipflow</groupId>
      <artifactId>dipflow-dsp</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-zdense</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
