<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>horseshoe</groupId>
    <artifactId>horseshoe</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>horseshoe-cli</artifactId>
  <description>The commands: the only module that prints</description>

  <dependencies>
    <dependency>
      <groupId>horseshoe</groupId>
      <artifactId>horseshoe-io</artifactId>
    </dependency>
    <dependency>
      <groupId>horseshoe</groupId>
      <artifactId>horseshoe-validation</artifactId>
    </dependency>
    <dependency>
      <groupId>horseshoe</groupId>
      <artifactId>horseshoe-plot</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
              <overWriteReleases>true</overWriteReleases>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>tornado</id>
      <activation>
        <property>
          <name>env.TORNADOVM_HOME</name>
        </property>
      </activation>
      <properties>
        <test.jvm.options>${tornado.jvm.options}</test.jvm.options>
      </properties>
      <dependencies>
        <dependency>
          <groupId>horseshoe</groupId>
          <artifactId>horseshoe-hydro2d-tornado</artifactId>
          <version>${project.version}</version>
          <scope>runtime</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
