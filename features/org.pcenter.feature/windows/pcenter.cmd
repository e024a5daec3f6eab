@echo off
rem For scripts that name this file. The command line is pcenter.exe.
"%~dp0pcenter.exe" %*
