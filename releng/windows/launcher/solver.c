/*
 * bin\pcenter-solver.exe JAVA_HOME OPTION... MAIN_CLASS: a cover solver's child JVM. Under java.exe
 * it could load no library from a folder outside the ANSI code page, and would always get that
 * Java's own Visual C++ runtime.
 */
#include "launcher.h"

void explain(Text reason) { write_error(format(L"%ls\n", reason)); }

void on_exit_of_java(int code) { (void)code; }

int wmain(int count, wchar_t **words) {
  if (count < 3) {
    refuse(L"PCenter Workbench starts this program itself. The command line is pcenter.exe.");
  }
  /* The parent reports a failure, and would wait for ever on a dialog of Windows'. */
  SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX);
  Program program = {.java = words[1], .main_class = words[count - 1]};
  for (int i = 2; i < count - 1; i++) {
    add(&program.options, words[i]);
  }
  run_java(program);
}
