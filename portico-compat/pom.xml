<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tactus</groupId>
    <artifactId>tactus</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>portico-compat</artifactId>
  <description>The time classes that older programs written for Portico import</description>

  <dependencies>
    <dependency>
      <groupId>org.tactus</groupId>
      <artifactId>hla1516-api</artifactId>
    </dependency>
  </dependencies>

  <build>
    <finalName>tactus-portico-compat</finalName>
  </build>
</project>
