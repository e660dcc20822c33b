@echo off
rem Runs the JVM; cli.Launcher is the other side. A launcher hands over to this without "call", which
rem would expand its arguments a second time. Paths stay out of blocks in brackets and of delayed
rem expansion, which some of their characters break.
setlocal DisableDelayedExpansion
set KPAR_CHECK_COMMAND_LINE=%*
for %%f in ("%~dp0.") do set "KC_LIBEXEC=%%~sf"

for %%f in ("%~dp0..") do set "KC_HOME=%%~ff"
set "KC_EXAMPLES=%KC_HOME%\share\kpar-check"
if exist "%KC_HOME%\share\doc" goto found_home
rem Not a package, so a checkout.
for %%f in ("%~dp0..\..\..\target\launcher") do set "KC_HOME=%%~ff"
set "KC_EXAMPLES=%~dp0..\..\..\testdata"

:found_home
rem Java cannot start from a folder outside the ANSI code page, but can from its 8.3 name.
for %%f in ("%KC_HOME%") do set "KC_HOME=%%~sf"
set "KC_SHARE="
set "KC_OPTIONS=.%JAVA_TOOL_OPTIONS%%JDK_JAVA_OPTIONS%%_JAVA_OPTIONS%%KPAR_CHECK_JAVA_OPTS%"
set "KC_OPTIONS=%KC_OPTIONS:"=%"
set "KC_JAVA=%KC_HOME%\runtime\bin\java.exe"
set "KC_MAIN=-m org.kparcheck/org.kparcheck.cli.Main"
if exist "%KC_JAVA%" goto run

set "KC_JAVA="
for %%f in (java.exe) do set "KC_JAVA=%%~$PATH:f"
if defined JAVA_HOME set "KC_JAVA_HOME=%JAVA_HOME:"=%"
if defined JAVA_HOME if exist "%KC_JAVA_HOME%\bin\java.exe" set "KC_JAVA=%KC_JAVA_HOME%\bin\java.exe"
if not defined KC_JAVA goto no_java
for /f "delims=" %%f in ('dir /b "%%KC_HOME%%\kpar-check-*.jar"') do set "KC_JAR=%%f"
set "KC_JAR=%KC_HOME%\%KC_JAR%"
set KC_MAIN=-cp "%KC_JAR%" org.kparcheck.cli.Main
call :find_cache

:run
rem chcp would swallow standard input.
set "KC_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul 2^>nul') do set "KC_PAGE=%%p"
chcp 65001 <nul >nul 2>&1
call :choose_flags
call :run_jvm
for %%s in (0 2 101 130) do if %KC_STATUS% equ %%s goto ended
call :is_cache_damaged >nul 2>&1 <nul
if errorlevel 1 call :run_without_cache

:ended
if defined KC_PAGE chcp %KC_PAGE% <nul >nul 2>&1
if %KC_STATUS% equ 0 exit /b 0
if %KC_STATUS% equ 101 exit /b 1
if %KC_STATUS% equ 2 exit /b 2
if %KC_STATUS% equ 130 exit /b 130
>&2 echo kpar-check: "%KC_JAVA%" could not start or was stopped (status %KC_STATUS%); it must be Java 17 or later. Look at free memory, JAVA_TOOL_OPTIONS and KPAR_CHECK_JAVA_OPTS too.
exit /b 2

:no_java
>&2 echo kpar-check: needs Java 17 or later; put java on PATH or set JAVA_HOME
exit /b 2

:run_jvm
call :java
set "KC_STATUS=%ERRORLEVEL%"
exit /b

rem Only delayed expansion keeps a character such as the bar of nonProxyHosts from acting as syntax.
:java
setlocal EnableDelayedExpansion
if defined KC_JOINED set "JDK_JAVA_OPTIONS=!KC_JOINED! !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS!"
if defined KC_JOINED set "JAVA_TOOL_OPTIONS="
setlocal DisableDelayedExpansion
"%KC_JAVA%" %KC_FLAGS% %KC_SHARE% -Dkparcheck.launcher=true -Dkparcheck.console=utf8 %KPAR_CHECK_JAVA_OPTS% %KC_MAIN%
exit /b %ERRORLEVEL%

rem The last flag wins, and the JVM reads its own variables before the command line.
:choose_flags
set "KC_JOINED="
set "KC_HEAP="
set "KC_WORDS=-Xm RAM HeapSize NewSize OldSize NewRatio Tenuring"
call :user_set
if not errorlevel 1 set KC_HEAP="@%KC_LIBEXEC%\heap.options"
set "KC_WORDS=SerialGC G1GC ZGC ShenandoahGC EpsilonGC"
call :user_set
if errorlevel 1 set "KC_HEAP=-XX:-UseParallelGC"
set KC_FLAGS="@%KC_LIBEXEC%\jvm.options" %KC_HEAP%
if not defined JAVA_TOOL_OPTIONS if not defined JDK_JAVA_OPTIONS exit /b
set "KC_WORDS=-XX -Xlog -verbose"
call :user_set
if not errorlevel 1 exit /b
set KC_JOINED=%KC_FLAGS%
set "KC_FLAGS="
exit /b

rem Gives status 1 if so. Asked only after a crash, since computing the checksum is too slow for every run.
:is_cache_damaged
setlocal
for %%v in (JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS) do set "%%v="
if not defined KC_SHARE if not exist "%KC_HOME%\runtime" exit /b 0
"%KC_JAVA%" -Xshare:off -version
if not %ERRORLEVEL% equ 0 exit /b 0
"%KC_JAVA%" "@%KC_LIBEXEC%\jvm.options" -Xshare:on -XX:+VerifySharedSpaces %KC_SHARE% --dry-run %KC_MAIN%
if %ERRORLEVEL% equ 0 exit /b 0
exit /b 1

:run_without_cache
if defined KC_SHARE del /f /q "%KC_CACHE%\*.stamp" "%KC_CACHE%\classes.jsa" >nul 2>&1
set "KC_SHARE=-Xshare:off -Dkparcheck.retry=true"
goto run_jvm

rem Gives status 1 if the user's JVM options contain one of KC_WORDS.
:user_set
set "KC_FOUND=0"
if not "%KC_OPTIONS%"=="." for %%w in (%KC_WORDS%) do call :find_word %%w
exit /b %KC_FOUND%

:find_word
call set "KC_REST=%%KC_OPTIONS:%1=%%"
if not "%KC_REST%"=="%KC_OPTIONS%" set "KC_FOUND=1"
exit /b

:find_cache
set "KC_CACHE=%KPAR_CHECK_CACHE%"
if not defined KC_CACHE if defined LOCALAPPDATA set "KC_CACHE=%LOCALAPPDATA%\kpar-check"
if not defined KC_CACHE exit /b
if not "%KC_CACHE:~1,1%"==":" exit /b
set "KC_WORDS=Share AOT"
call :user_set
if errorlevel 1 exit /b
rem The cache is current while a file named for the sizes and times of the jar and of Java is there.
for %%f in ("%KC_JAVA%") do set "KC_STAMP=%%~zf %%~tf"
for %%f in ("%KC_JAR%") do set "KC_STAMP=%KC_STAMP% %%~zf %%~tf"
set "KC_STAMP=%KC_STAMP::=-%"
set "KC_STAMP=%KC_STAMP:/=-%.stamp"
set "KC_CACHE=%KC_CACHE%\%KC_HOME::=%"
if not exist "%KC_CACHE%\%KC_STAMP%" call :make_cache >nul 2>&1 <nul
if exist "%KC_CACHE%\classes.jsa" set KC_SHARE="-XX:SharedArchiveFile=%KC_CACHE%\classes.jsa"
exit /b

rem Works in a folder of its own and renames the result, so that runs may do it at the same time.
:make_cache
setlocal
for %%v in (JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS) do set "%%v="
set "draft=%KC_CACHE%\draft.%RANDOM%"
mkdir "%draft%"
if errorlevel 1 exit /b
del /f /q "%KC_CACHE%\*.stamp" "%KC_CACHE%\classes.jsa"
"%KC_JAVA%" -XX:+UseSerialGC "-XX:DumpLoadedClassList=%draft%\classes.txt" -cp "%KC_JAR%" org.kparcheck.cli.CdsTraining "%KC_JAR%" "%KC_EXAMPLES%\teapots.kpar" "%KC_EXAMPLES%\broken.kpar"
"%KC_JAVA%" -Xshare:dump "-XX:SharedClassListFile=%draft%\classes.txt" "-XX:SharedArchiveFile=%draft%\classes.jsa" -cp "%KC_JAR%"
if not errorlevel 1 move /y "%draft%\classes.jsa" "%KC_CACHE%"
echo.>"%KC_CACHE%\%KC_STAMP%"
rmdir /s /q "%draft%"
exit /b
