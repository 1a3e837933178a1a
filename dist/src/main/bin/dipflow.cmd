@echo off
rem Starts dipflow. JAVA_HOME chooses the JVM, and DIPFLOW_JAVA_OPTS adds flags such as -Xmx16g.
setlocal
set "DIPFLOW_JAVA=java"
if defined JAVA_HOME set "DIPFLOW_JAVA=%JAVA_HOME%\bin\java"
"%DIPFLOW_JAVA%" "@%~dp0jvm.options" --add-modules=jdk.incubator.vector "-Ddipflow.home=%~dp0.." %JAVA_OPTS% %DIPFLOW_JAVA_OPTS% -jar "%~dp0..\lib\dipflow.jar" %*
exit /b %ERRORLEVEL%
