<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tactus</groupId>
    <artifactId>tactus</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>conformance-tests</artifactId>
  <description>Tests of IEEE 1516.1-2010 for any Java RTI</description>

  <dependencies>
    <dependency>
      <groupId>org.tactus</groupId>
      <artifactId>hla1516-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tactus</groupId>
      <artifactId>rti-impl</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.tactus</groupId>
      <artifactId>rti-plus-middleware</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
