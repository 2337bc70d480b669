<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gridsettle</groupId>
    <artifactId>gridsettle</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>gridsettle-adapters-files</artifactId>
  <description>Readers and writers: CSV, zip, PDF and bank files</description>

  <dependencies>
    <dependency>
      <groupId>org.gridsettle</groupId>
      <artifactId>gridsettle-application</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <version>0.20.2</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
      <version>0.20.2</version>
    </dependency>
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>3.0.6</version>
    </dependency>
    <!-- Only for its DejaVu font files, which cover accented names. -->
    <dependency>
      <groupId>net.sf.jasperreports</groupId>
      <artifactId>jasperreports-fonts</artifactId>
      <version>7.0.3</version>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer-junit</artifactId>
      <version>0.30.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Jazzer's hooks on every comparison and pattern cost many times the reading itself, so only coverage guides it. -->
    <profile>
      <id>fuzz-tables</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <argLine>-XX:+UseSerialGC</argLine>
              <environmentVariables>
                <JAZZER_FUZZ>1</JAZZER_FUZZ>
              </environmentVariables>
              <systemPropertyVariables>
                <jazzer.instrument>org.gridsettle.**</jazzer.instrument>
                <jazzer.trace>cov</jazzer.trace>
                <jazzer.mutator_framework>false</jazzer.mutator_framework>
                <jazzer.internal.arg.0>fuzz</jazzer.internal.arg.0>
                <jazzer.internal.arg.1>-max_len=512</jazzer.internal.arg.1>
                <jazzer.internal.arg.2>-entropic_scale_per_exec_time=1</jazzer.internal.arg.2>
                <jazzer.disabled_hooks>com.code_intelligence.jazzer.runtime.TraceCmpHooks:com.code_intelligence.jazzer.sanitizers.BigDecimal:com.code_intelligence.jazzer.sanitizers.ClojureLangHooks:com.code_intelligence.jazzer.sanitizers.RegexInjection:com.code_intelligence.jazzer.sanitizers.RegexRoadblocks:com.code_intelligence.jazzer.sanitizers.UnsafeSanitizer:com.code_intelligence.jazzer.sanitizers.ReflectiveCall</jazzer.disabled_hooks>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
