<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cblang</groupId>
    <artifactId>cb-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>cb-core</artifactId>
  <name>Cb core</name>
  <description>Sources, diagnostics, trees, parsers, the checker and the optimizer.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <!-- A first script loads 450 of these classes; inflating them is 6% of a cold start. -->
            <compress>false</compress>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
