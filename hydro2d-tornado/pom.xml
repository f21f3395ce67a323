<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>horseshoe</groupId>
    <artifactId>horseshoe</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>horseshoe-hydro2d-tornado</artifactId>
  <description>Launches the scheme's kernels through TornadoVM; built when TORNADOVM_HOME is set</description>

  <properties>
    <test.jvm.options>${tornado.jvm.options}</test.jvm.options>
  </properties>

  <dependencies>
    <dependency>
      <groupId>horseshoe</groupId>
      <artifactId>horseshoe-hydro2d</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- TornadoVM names a kernel's arguments from its debugging information. -->
          <debug>true</debug>
          <compilerArgs combine.children="append">
            <arg>--module-path=${tornado.jars}/tornado</arg>
            <arg>--add-modules=tornado.api</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
