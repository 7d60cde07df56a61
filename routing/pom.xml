<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.forager</groupId>
    <artifactId>forager-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>forager-routing</artifactId>
  <description>Delivery routes that keep customers in stock.</description>

  <properties>
    <forager.module>io.forager.routing</forager.module>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.forager</groupId>
      <artifactId>forager-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.forager</groupId>
      <artifactId>forager-core</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
