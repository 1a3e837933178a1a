<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.dipflow</groupId>
    <artifactId>dipflow-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>dipflow-spi</artifactId>
  <description>What the author of a step or a format needs.</description>
</project>
