@echo off
rem Runs kpar-check from an unpacked package.
"%~dp0..\libexec\start.cmd" %*
