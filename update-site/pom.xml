<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wearout</groupId>
    <artifactId>wearout</artifactId>
    <version>1.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>org.wearout.update-site</artifactId>
  <name>Wearout update site</name>
  <packaging>pom</packaging>

  <properties>
    <staging>${project.build.directory}/staging</staging>
    <repository>${project.build.directory}/repository</repository>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.wearout</groupId>
      <artifactId>org.wearout.core</artifactId>
      <version>${project.version}</version>
      <classifier>bundle</classifier>
    </dependency>
    <dependency>
      <groupId>org.wearout</groupId>
      <artifactId>org.wearout.steps</artifactId>
      <version>${project.version}</version>
      <classifier>bundle</classifier>
    </dependency>
    <dependency>
      <groupId>org.wearout</groupId>
      <artifactId>org.wearout.knime</artifactId>
      <version>${project.version}</version>
      <classifier>bundle</classifier>
    </dependency>
    <dependency>
      <groupId>org.wearout</groupId>
      <artifactId>org.wearout.feature</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>stage</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="${staging}"/>
                <delete dir="${repository}"/>
                <copy todir="${staging}/plugins" file="${org.wearout:org.wearout.core:jar:bundle}"/>
                <copy todir="${staging}/plugins" file="${org.wearout:org.wearout.steps:jar:bundle}"/>
                <copy todir="${staging}/plugins" file="${org.wearout:org.wearout.knime:jar:bundle}"/>
                <copy todir="${staging}/features" file="${org.wearout:org.wearout.feature:jar}"/>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>zip</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete file="${project.build.directory}/wearout-update-site-${project.version}.zip"/>
                <zip basedir="${repository}" destfile="${project.build.directory}/wearout-update-site-${project.version}.zip"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho.extras</groupId>
        <artifactId>tycho-p2-extras-plugin</artifactId>
        <version>3.0.5</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>publish-features-and-bundles</goal>
            </goals>
            <configuration>
              <sourceLocation>${staging}</sourceLocation>
              <additionalArgs>-metadataRepositoryName Wearout -artifactRepositoryName Wearout</additionalArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
