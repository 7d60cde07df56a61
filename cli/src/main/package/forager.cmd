@echo off
rem Runs Forager from its package. JAVA_OPTS passes options, such as -Xmx8g, to Java.
java -XX:MaxRAMPercentage=70 --enable-native-access=ALL-UNNAMED %JAVA_OPTS% -cp "%~dp0..\lib\*" io.forager.cli.internal.Main %*
