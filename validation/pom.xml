<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>horseshoe</groupId>
    <artifactId>horseshoe</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>horseshoe-validation</artifactId>
  <description>Measurements of the memory, 1D against 2D, verification problems and the report</description>

  <dependencies>
    <dependency>
      <groupId>horseshoe</groupId>
      <artifactId>horseshoe-core</artifactId>
    </dependency>
    <dependency>
      <groupId>horseshoe</groupId>
      <artifactId>horseshoe-hydro2d</artifactId>
    </dependency>
    <dependency>
      <groupId>horseshoe</groupId>
      <artifactId>horseshoe-model1d</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-stat</artifactId>
    </dependency>
    <dependency>
      <groupId>horseshoe</groupId>
      <artifactId>horseshoe-figure</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.spullara.mustache.java</groupId>
      <artifactId>compiler</artifactId>
      <version>0.9.14</version>
    </dependency>
  </dependencies>
</project>
