@echo off
rem Starts the JVM. A launcher sets KPAR_CHECK_HOME to the folder of the jar and of lib, then calls this.
set "KPAR_CHECK_JAVA=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "KPAR_CHECK_JAVA=%JAVA_HOME%\bin\java.exe"
"%KPAR_CHECK_JAVA%" -XX:-UsePerfData %KPAR_CHECK_JAVA_OPTS% -cp "%KPAR_CHECK_HOME%\*;%KPAR_CHECK_HOME%\lib\*" org.kparcheck.cli.Main %*
if %ERRORLEVEL% equ 9009 (
  echo kpar-check: needs Java 17 or later; put java on PATH or set JAVA_HOME 1>&2
  exit /b 2
)
exit /b %ERRORLEVEL%
