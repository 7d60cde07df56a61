<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.forager</groupId>
    <artifactId>forager-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>forager-fuzzy</artifactId>
  <description>Fuzzy inference and its file formats.</description>

  <properties>
    <forager.module>io.forager.fuzzy</forager.module>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.forager</groupId>
      <artifactId>forager-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>io.forager</groupId>
      <artifactId>forager-core</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
