@echo off
rem Runs Maven; src\maven\MavenWrapper.java says which one.
setlocal DisableDelayedExpansion
set "MVNW_JAVA=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "MVNW_JAVA=%JAVA_HOME%\bin\java.exe"
"%MVNW_JAVA%" -XX:TieredStopAtLevel=1 "%~dp0src\maven\MavenWrapper.java" %*
if %ERRORLEVEL% equ 9009 >&2 echo mvnw: needs a JDK 17 or later; put java on PATH or set JAVA_HOME
exit /b %ERRORLEVEL%
