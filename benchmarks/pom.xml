<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wearout</groupId>
    <artifactId>wearout</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>org.wearout.benchmarks</artifactId>
  <name>Wearout simulations and benchmarks</name>

  <properties>
    <wearout.jar>benchmarks</wearout.jar>
    <wearout.main>org.wearout.benchmarks.validation.Validate</wearout.main>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.wearout</groupId>
      <artifactId>org.wearout.cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.auto.service</groupId>
      <artifactId>auto-service-annotations</artifactId>
      <version>${auto-service.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${wearout.root}/examples</directory>
        <targetPath>examples</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
