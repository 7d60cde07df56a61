<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.forager</groupId>
    <artifactId>forager-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>forager-spark</artifactId>
  <description>The core's studies and evaluations on a Spark cluster.</description>

  <properties>
    <forager.module>io.forager.spark</forager.module>
    <!-- The oldest Spark that the jar must run on. -->
    <spark.oldest>3.5.10</spark.oldest>
    <spark.home>${project.build.directory}/spark-home</spark.home>
    <argLine>-Xmx1g --add-opens=java.base/java.lang=ALL-UNNAMED --add-opens=java.base/java.lang.invoke=ALL-UNNAMED --add-opens=java.base/java.nio=ALL-UNNAMED --add-opens=java.base/java.util=ALL-UNNAMED --add-opens=java.base/sun.nio.ch=ALL-UNNAMED</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.forager</groupId>
      <artifactId>forager-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.forager</groupId>
      <artifactId>forager-networkdesign</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <environmentVariables>
            <SPARK_HOME>${spark.home}</SPARK_HOME>
            <SPARK_SCALA_VERSION>2.13</SPARK_SCALA_VERSION>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
            <SPARK_LOCAL_HOSTNAME>127.0.0.1</SPARK_LOCAL_HOSTNAME>
          </environmentVariables>
        </configuration>
        <executions>
          <!-- The same classes again, without compiling, on Spark 3 and Scala 2.12. -->
          <execution>
            <id>oldest-spark</id>
            <phase>integration-test</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <reportNameSuffix>oldest</reportNameSuffix>
              <!-- Surefire leaves out what is provided only together with the core, so that comes back. -->
              <classpathDependencyScopeExclude>compile</classpathDependencyScopeExclude>
              <additionalClasspathElements>${forager.root}/core/${forager.target}/classes</additionalClasspathElements>
              <additionalClasspathDependencies>
                <additionalClasspathDependency>
                  <groupId>de.siegmar</groupId>
                  <artifactId>fastcsv</artifactId>
                  <version>${fastcsv.version}</version>
                </additionalClasspathDependency>
                <additionalClasspathDependency>
                  <groupId>org.apache.spark</groupId>
                  <artifactId>spark-core_2.12</artifactId>
                  <version>${spark.oldest}</version>
                </additionalClasspathDependency>
              </additionalClasspathDependencies>
              <environmentVariables>
                <SPARK_HOME>${spark.home}-oldest</SPARK_HOME>
                <SPARK_SCALA_VERSION>2.12</SPARK_SCALA_VERSION>
              </environmentVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
