<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.obbo</groupId>
    <artifactId>obbo-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>obbo-app</artifactId>
  <description>The use cases that the command line and the Java API share</description>

  <dependencies>
    <dependency>
      <groupId>org.obbo</groupId>
      <artifactId>obbo-report</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
