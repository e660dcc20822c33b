@echo off
rem Runs kpar-check from an unpacked package.
setlocal
set "KPAR_CHECK_HOME=%~dp0.."
call "%~dp0..\libexec\start.cmd" %*
exit /b %ERRORLEVEL%
