<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.dipflow</groupId>
    <artifactId>dipflow-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>dipflow-spark</artifactId>
  <description>Runs flow files on Apache Spark.</description>

  <properties>
    <spark.version>4.0.2</spark.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.dipflow</groupId>
      <artifactId>dipflow-flows</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dipflow</groupId>
      <artifactId>dipflow-plugin</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.dipflow</groupId>
      <artifactId>dipflow-segy-io</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/dipflow-spark.jar</outputFile>
              <artifactSet>
                <excludes>
                  <!-- For pictures and terminals, which a cluster job has none of. -->
                  <exclude>org.jfree:*</exclude>
                  <exclude>me.tongfei:*</exclude>
                  <exclude>com.google.*:*</exclude>
                </excludes>
              </artifactSet>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                  </excludes>
                </filter>
              </filters>
              <!-- Spark ships other versions of these, and its own come first on the class path. -->
              <relocations>
                <relocation>
                  <pattern>org.jtransforms</pattern>
                  <shadedPattern>org.dipflow.internal.shaded.jtransforms</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.snakeyaml.engine</pattern>
                  <shadedPattern>org.dipflow.internal.shaded.yaml</shadedPattern>
                </relocation>
              </relocations>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.dipflow.spark.SparkFlow</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- Lays Spark's jars out as an installation, for the tests and the benchmark to submit to. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>compile</includeScope>
              <excludeGroupIds>org.dipflow,info.picocli,org.jfree,me.tongfei,org.snakeyaml,com.github.wendykierp,org.visnow</excludeGroupIds>
              <outputDirectory>${project.build.directory}/spark/jars</outputDirectory>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
