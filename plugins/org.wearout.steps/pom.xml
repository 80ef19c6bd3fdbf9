<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wearout</groupId>
    <artifactId>wearout</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>org.wearout.steps</artifactId>
  <name>Wearout steps</name>
  <description>The nodes, a package for each. None imports another.</description>

  <dependencies>
    <dependency>
      <groupId>org.wearout</groupId>
      <artifactId>org.wearout.core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.wearout</groupId>
      <artifactId>org.wearout.frame</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.auto.service</groupId>
      <artifactId>auto-service-annotations</artifactId>
      <version>${auto-service.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <forkCount>2</forkCount>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>test-support</id>
            <goals>
              <goal>test-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Mutates the core, and runs its tests and the nodes' against each change. -->
    <profile>
      <id>mutation</id>
      <activation>
        <property>
          <name>mutants</name>
        </property>
      </activation>
      <properties>
        <mutated>org.wearout.core.*</mutated>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <executions>
              <execution>
                <phase>test-compile</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
            <configuration>
              <crossModule>true</crossModule>
              <additionalClasspathElements>
                <element>${wearout.root}/plugins/org.wearout.core/target/test-classes</element>
              </additionalClasspathElements>
              <targetClasses>${mutated}</targetClasses>
              <targetTests>org.wearout.*Test</targetTests>
              <!-- Slow tests that pin no number. -->
              <excludedTestClasses>*.contract.*,*FuzzTest,*.steps.report.*,*.steps.chart.*,*.steps.view.*</excludedTestClasses>
              <features>+CLASSLIMIT(limit[${mutants}])</features>
              <avoidCallsTo>org.wearout.core.run.Progress</avoidCallsTo>
              <jvmArgs>-Djava.awt.headless=true,-Dwearout.root=${wearout.root},-Xmx2g,-XX:+UseSerialGC,-XX:TieredStopAtLevel=1</jvmArgs>
              <threads>2</threads>
              <!-- Generous, since a time-out counts as a kill. -->
              <timeoutConstant>40000</timeoutConstant>
              <outputFormats>HTML,CSV</outputFormats>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
