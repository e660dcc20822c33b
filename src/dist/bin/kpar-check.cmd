@echo off
rem Runs kpar-check from an unpacked package.
setlocal DisableDelayedExpansion
set KPAR_CHECK_COMMAND_LINE=%*
for %%f in ("%~dp0..") do set "KC_HOME=%%~ff"
set "KC_LIBEXEC=%KC_HOME%\libexec"
set "KC_EXAMPLES=%KC_HOME%\share\kpar-check"
call "%%KC_LIBEXEC%%\start.cmd"
exit /b %KC_STATUS%
