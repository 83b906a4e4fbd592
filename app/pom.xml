<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.seidel</groupId>
    <artifactId>seidel-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>seidel-app</artifactId>
  <description>The command line.</description>

  <dependencies>
    <dependency>
      <groupId>io.seidel</groupId>
      <artifactId>seidel-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.seidel</groupId>
      <artifactId>seidel-solvers-inner</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.seidel</groupId>
      <artifactId>seidel-solvers-outer</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.seidel</groupId>
      <artifactId>seidel-problems</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.22.3</version>
    </dependency>
  </dependencies>
</project>
