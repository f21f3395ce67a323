<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>horseshoe</groupId>
    <artifactId>horseshoe</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>horseshoe-hydro2d</artifactId>
  <description>The 2D solver: the scheme, its CPU back ends, the planets and the time loop</description>

  <dependencies>
    <dependency>
      <groupId>horseshoe</groupId>
      <artifactId>horseshoe-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The vector width is fixed for a JVM's life, so each width has a JVM, with bounds checks on. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <excludedGroups>every-width</excludedGroups>
            </configuration>
          </execution>
          <execution>
            <id>128-bits</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>every-width</groups>
              <reportNameSuffix>128-bits</reportNameSuffix>
              <systemPropertyVariables>
                <horseshoe.vectorBits>128</horseshoe.vectorBits>
                <jdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK>2</jdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK>
              </systemPropertyVariables>
            </configuration>
          </execution>
          <execution>
            <id>256-bits</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>every-width</groups>
              <reportNameSuffix>256-bits</reportNameSuffix>
              <systemPropertyVariables>
                <horseshoe.vectorBits>256</horseshoe.vectorBits>
                <jdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK>2</jdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK>
              </systemPropertyVariables>
            </configuration>
          </execution>
          <execution>
            <id>512-bits</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>every-width</groups>
              <reportNameSuffix>512-bits</reportNameSuffix>
              <systemPropertyVariables>
                <horseshoe.vectorBits>512</horseshoe.vectorBits>
                <jdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK>2</jdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
