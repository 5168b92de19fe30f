<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.obbo</groupId>
    <artifactId>obbo-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>obbo-search</artifactId>
  <description>How it is optimised: oppositions and algorithms, with no threads and no files</description>

  <properties>
    <!-- These tests compute, and must cover the code that the optimising compiler makes. -->
    <argLine>-XX:+UseSerialGC</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.obbo</groupId>
      <artifactId>obbo-program</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Its eigendecomposition is plain arithmetic and square roots, and so gives the same bits on every machine. -->
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
      <version>4.1</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The benchmarks time the product against the plain implementation that the tests check it with. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <includes>
                <include>obbo/plain/PlainBbo*</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
