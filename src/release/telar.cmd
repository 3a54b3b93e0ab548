@echo off
rem Runs Telar from a release archive.
rem JAVA_HOME picks the JDK, and TELAR_JAVA_OPTS gives it options such as -Xmx4g.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if not exist "%java%" goto missing
if not defined JAVA_HOME where /q java || goto missing
"%java%" -Xlog:disable %TELAR_JAVA_OPTS% -jar "%~dp0telar.jar" %*
exit /b %ERRORLEVEL%

:missing
echo telar: Java was not found. Install a JDK of version 17 or later, or set JAVA_HOME. 1>&2
exit /b 3
