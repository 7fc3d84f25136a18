<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <!-- A packaged chart is its folder in a tarball, so the build needs no Helm. -->
  <id>chart</id>
  <formats>
    <format>tgz</format>
  </formats>
  <baseDirectory>mlmc-operator</baseDirectory>
  <fileSets>
    <fileSet>
      <directory>../../helm/mlmc-operator</directory>
      <outputDirectory/>
    </fileSet>
  </fileSets>
</assembly>
