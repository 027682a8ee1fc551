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

  <artifactId>cb-api</artifactId>
  <name>Cb API</name>
  <description>The compiler as a host sees it: the one dependency an application names.</description>

  <dependencies>
    <dependency>
      <groupId>org.cblang</groupId>
      <artifactId>cb-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cblang</groupId>
      <artifactId>cb-jvm-backend</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-util</artifactId>
    </dependency>
  </dependencies>
</project>
