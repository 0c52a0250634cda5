@echo off
rem The tactus command on Windows, in a checkout or in the unpacked zip. See docs/commands.md.
setlocal
for %%H in ("%~dp0..") do set "ROOT=%%~fH"

set "JAVA=java"
if not defined JAVA_HOME goto jars
rem Users often set it with quotes.
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%JAVA%" goto jars
echo tactus: JAVA_HOME is wrong; there is no "%JAVA%" 1>&2
exit /b 1

:jars
set "RTI=%ROOT%\lib\tactus-rti.jar"
set "COMPAT=%ROOT%\lib\tactus-portico-compat.jar"
set "PLUS=%ROOT%\lib\tactus-plus.jar"
set "SUITE=%ROOT%\lib\tactus-conformance.jar"
set "EXAMPLES=%ROOT%\lib\tactus-examples.jar"
if exist "%ROOT%\pom.xml" goto checkout
if exist "%RTI%" goto run
echo tactus: "%ROOT%\lib" is incomplete; unpack the zip again 1>&2
exit /b 1

:checkout
set "RTI=%ROOT%\rti-impl\target\tactus-rti.jar"
set "COMPAT=%ROOT%\portico-compat\target\tactus-portico-compat.jar"
set "PLUS=%ROOT%\rti-plus-middleware\target\tactus-plus.jar"
set "SUITE=%ROOT%\conformance-tests\target\tactus-conformance.jar"
set "EXAMPLES=%ROOT%\examples\target\tactus-examples.jar"
if exist "%EXAMPLES%" if exist "%RTI%" goto run
echo tactus: building "%ROOT%" ^(once; about a minute^) 1>&2
call mvn -B -q -f "%ROOT%\pom.xml" "-Dmaven.test.skip" "-Dassembly.skipAssembly" package 1>&2
if errorlevel 1 exit /b 1

:run
set "MAIN=org.tactus.rti.cli.Tactus"
set "JARS=%RTI%"
if "%~1"=="demo" goto examples
if "%~1"=="example" goto examples
if "%~1"=="bench" goto examples
if not "%~1"=="conformance" goto start

rem The suite takes no command word, and SHIFT does not change the whole argument list.
set ARGS=%*
"%JAVA%" %JAVA_OPTS% -cp "%SUITE%;%RTI%" org.tactus.conformance.runner.ConformanceCommand %ARGS:*conformance=%
exit /b %ERRORLEVEL%

:examples
set "MAIN=org.tactus.examples.Examples"
set "JARS=%RTI%;%COMPAT%;%PLUS%;%EXAMPLES%"

:start
"%JAVA%" %JAVA_OPTS% -cp "%JARS%" %MAIN% %*
exit /b %ERRORLEVEL%
