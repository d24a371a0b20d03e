@echo off
rem capwright [open FILE...]   starts the workbench
rem capwright COMMAND ...      runs a command; see capwright --help
rem JAVA_HOME chooses the Java runtime and JAVA_OPTS passes options to it.
setlocal
rem Newer Javas would warn that SWT, LWJGL and Equinox use native code and memory.
set "JAVA_OPTS=--enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS%"
set "BIN="
if defined JAVA_HOME set "BIN=%JAVA_HOME%\bin\"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fj"
if "%~1"=="" goto workbench
if "%~1"=="open" goto workbench
"%BIN%java" -XX:MaxRAMPercentage=60 -XX:+UseParallelGC -Djava.awt.headless=true -Dosgi.startLevel=4 %JAVA_OPTS% -jar "%LAUNCHER%" -application org.capwright.cli.application -data @none %*
exit /b %ERRORLEVEL%

:workbench
start "" "%BIN%javaw" -XX:MaxRAMPercentage=60 %JAVA_OPTS% -jar "%LAUNCHER%" %*
