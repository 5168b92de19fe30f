<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.obbo</groupId>
    <artifactId>obbo-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>obbo-program</artifactId>
  <description>Users' programs: their files, their processes and the lines that they exchange with obbo</description>

  <dependencies>
    <dependency>
      <groupId>org.obbo</groupId>
      <artifactId>obbo-problems</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <!-- The jar carries the Python package, so that a user's function needs only Python and NumPy. -->
      <resource>
        <directory>../python/src/main/python</directory>
        <targetPath>python</targetPath>
        <includes>
          <include>obbo/*.py</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
