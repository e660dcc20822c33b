@echo off
rem Runs kpar-check from this checkout, building it first where the sources changed.
setlocal DisableDelayedExpansion
set "KC_ROOT=%~dp0"
rem A named mutex lets one run build while the others wait.
powershell -NoProfile -NonInteractive -Command ^
  "Set-Location -LiteralPath $env:KC_ROOT;" ^
  "$lock = New-Object Threading.Mutex($false, 'kpar-check-build');" ^
  "try { [void]$lock.WaitOne() } catch [Threading.AbandonedMutexException] {};" ^
  "$stamp = Get-Item target\launcher\stamp -ErrorAction Ignore;" ^
  "$sources = @(Get-Item pom.xml) + @(Get-ChildItem src\main -Recurse);" ^
  "if ($stamp -and -not $sources.Where({ $_.LastWriteTime -gt $stamp.LastWriteTime })) { exit 0 };" ^
  "Remove-Item target\launcher -Recurse -Force -ErrorAction Ignore;" ^
  "& .\mvnw.cmd --batch-mode --quiet -Dquick '-Dmaven.test.skip' '-Dbuild.folder=target/launcher' package;" ^
  "if ($LASTEXITCODE) { exit 1 };" ^
  "[void](New-Item target\launcher\stamp)" 1>&2 <nul
if errorlevel 1 exit /b 2
endlocal
"%~dp0src\dist\libexec\start.cmd" %*
