@echo off
rem Runs an installed Maven 3.8 or later, else a pinned one that it downloads once and verifies.
rem MVNW_URL names a mirror of the download; MVNW_SHA512 is for a file other than the pinned one.
setlocal
set "MVNW_VERSION=3.9.16"
if not defined MVNW_URL set "MVNW_URL=https://archive.apache.org/dist/maven/maven-3/%MVNW_VERSION%/binaries/apache-maven-%MVNW_VERSION%-bin.tar.gz"
if not defined MVNW_SHA512 set "MVNW_SHA512=831a8591fe20c8243b1dbe7d71e3244f31d1665b0804b2e825e38cbbe5ce0cafb8338851f90780735568773e0a6cd07bbec107cda0b896b008b861075358b6f6"
set "MVNW_HOME=%LOCALAPPDATA%\kpar-check\maven"

set "MVNW_COMMAND=mvn"
call mvn --batch-mode --version 2>nul | findstr /r /c:"Apache Maven 3\.[89]\." /c:"Apache Maven 3\.[1-9][0-9]" /c:"Apache Maven [4-9]" >nul
if not errorlevel 1 goto run

set "MVNW_COMMAND=%MVNW_HOME%\apache-maven-%MVNW_VERSION%\bin\mvn.cmd"
if exist "%MVNW_COMMAND%" goto run
echo mvnw: downloading %MVNW_URL% 1>&2
powershell -NoProfile -NonInteractive -Command ^
  "$ErrorActionPreference = 'Stop'; $ProgressPreference = 'SilentlyContinue';" ^
  "$draft = New-Item -ItemType Directory (Join-Path $env:MVNW_HOME ('draft.' + $PID));" ^
  "try {" ^
  "  $file = Join-Path $draft 'maven.tar.gz';" ^
  "  Invoke-WebRequest -UseBasicParsing $env:MVNW_URL -OutFile $file;" ^
  "  if ((Get-FileHash $file -Algorithm SHA512).Hash -ne $env:MVNW_SHA512) { throw 'mvnw: the download has the wrong SHA-512' };" ^
  "  & (Join-Path $env:SystemRoot 'System32\tar.exe') -xzf $file -C $draft.FullName;" ^
  "  Move-Item (Join-Path $draft ('apache-maven-' + $env:MVNW_VERSION)) $env:MVNW_HOME -ErrorAction Ignore" ^
  "} finally { Remove-Item $draft -Recurse -Force }" 1>&2
if not exist "%MVNW_COMMAND%" exit /b 1

:run
call "%MVNW_COMMAND%" %*
exit /b %ERRORLEVEL%
