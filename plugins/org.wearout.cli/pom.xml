<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wearout</groupId>
    <artifactId>wearout</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>org.wearout.cli</artifactId>
  <name>Wearout command line</name>

  <properties>
    <wearout.jar>wearout</wearout.jar>
    <wearout.main>org.wearout.cli.Main</wearout.main>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.wearout</groupId>
      <artifactId>org.wearout.steps</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.wearout</groupId>
      <artifactId>org.wearout.steps</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>${wearout.root}/examples/data</directory>
        <targetPath>demo</targetPath>
        <includes>
          <include>pipes.csv</include>
          <include>breaks.csv</include>
        </includes>
      </resource>
      <resource>
        <directory>${wearout.root}</directory>
        <targetPath>META-INF/wearout</targetPath>
        <includes>
          <include>LICENSE</include>
          <include>licenses/*.txt</include>
          <include>THIRD-PARTY.md</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
