@echo off
rem Runs Seidel from the folder that this script was unpacked in. It needs Java 17 or newer.
setlocal
set "SEIDEL_JAVA=java"
if defined JAVA_HOME set "SEIDEL_JAVA=%JAVA_HOME%\bin\java"
"%SEIDEL_JAVA%" -XX:MaxRAMPercentage=75 -Dguice_bytecode_gen_option=DISABLED "-Dseidel.home=%~dp0.." ^
  --add-exports java.base/jdk.internal.module=io.seidel.app %JAVA_OPTS% ^
  --module-path "%~dp0..\lib" --module io.seidel.app/io.seidel.app.Main %*
exit /b %ERRORLEVEL%
