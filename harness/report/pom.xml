<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.obbo</groupId>
    <artifactId>obbo-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>obbo-report</artifactId>
  <description>Statistics, tables, the HTML report and the export, all derived from stored runs</description>

  <properties>
    <echarts.version>5.3.1</echarts.version>
    <page.directory>${project.build.outputDirectory}/obbo/internal/report/page</page.directory>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.obbo</groupId>
      <artifactId>obbo-experiment</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-distribution</artifactId>
      <version>1.2</version>
    </dependency>
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>3.0.8</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <version>0.20.2</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The page needs one script of this 9 MB webjar, and the licences of what that script bundles. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>unpack-echarts</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>echarts</artifactId>
                  <version>${echarts.version}</version>
                  <includes>**/dist/echarts.min.js,**/echarts/*/LICENSE,**/echarts/*/NOTICE,**/LICENSE-d3</includes>
                  <fileMappers>
                    <fileMapper implementation="org.codehaus.plexus.components.io.filemappers.FlattenFileMapper"/>
                  </fileMappers>
                  <outputDirectory>${page.directory}/echarts</outputDirectory>
                </artifactItem>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>zrender</artifactId>
                  <version>${echarts.version}</version>
                  <includes>**/zrender/*/LICENSE</includes>
                  <fileMappers>
                    <fileMapper implementation="org.codehaus.plexus.components.io.filemappers.FlattenFileMapper"/>
                  </fileMappers>
                  <outputDirectory>${page.directory}/zrender</outputDirectory>
                </artifactItem>
              </artifactItems>
              <markersDirectory>${page.directory}/echarts</markersDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The full placebo trial and calibration are long enough for the optimising compiler to pay. -->
    <profile>
      <id>thorough</id>
      <activation>
        <property>
          <name>thorough</name>
        </property>
      </activation>
      <properties>
        <argLine>-XX:+UseSerialGC</argLine>
      </properties>
    </profile>
  </profiles>
</project>
