<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.encoderua</groupId>
    <artifactId>encoder-ua-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>encoder-ua-simulator</artifactId>
  <description>The far end of the wire, written from the manuals</description>

  <dependencies>
    <dependency>
      <groupId>org.encoderua</groupId>
      <artifactId>encoder-ua-drivers</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.java-native</groupId>
      <artifactId>jssc</artifactId>
    </dependency>
  </dependencies>
</project>
