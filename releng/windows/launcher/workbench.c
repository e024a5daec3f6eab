/* pcenter-workbench.exe: the window, without a console. What goes wrong is said in a dialog. */
#include <wctype.h>

#include "launcher.h"

enum { SHOWN_BYTES = 1500 };

/* Stands in for standard error, and is deleted when the process ends. */
static HANDLE errors;

static void collect_errors(void) {
  wchar_t folder[MAX_PATH + 1];
  GetTempPathW(ARRAYSIZE(folder), folder);
  errors = CreateFileW(format(L"%lspcenter-%lu.log", folder, GetCurrentProcessId()),
                       GENERIC_READ | GENERIC_WRITE, 0, NULL, CREATE_ALWAYS,
                       FILE_ATTRIBUTE_TEMPORARY | FILE_FLAG_DELETE_ON_CLOSE, NULL);
  if (errors != INVALID_HANDLE_VALUE) {
    SetStdHandle(STD_OUTPUT_HANDLE, errors);
    SetStdHandle(STD_ERROR_HANDLE, errors);
  }
}

static void show(Text message) {
  MessageBoxW(NULL, message, L"PCenter Workbench", MB_ICONERROR | MB_SETFOREGROUND);
}

void explain(Text reason) {
  show(format(L"PCenter Workbench cannot start.\n\n%lc%ls", towupper(reason[0]), reason + 1));
}

void on_exit_of_java(int code) {
  /* Java ends with 128 plus a signal's number when the user logs off. */
  if (code > 0 && code < 128) {
    char said[SHOWN_BYTES + 1] = "";
    DWORD count;
    SetFilePointer(errors, 0, NULL, FILE_BEGIN);
    ReadFile(errors, said, SHOWN_BYTES, &count, NULL);
    show(format(L"PCenter Workbench ended with a fault (exit code %d).\n\n%ls", code,
                from_utf8(said)));
  }
}

int wmain(int count, wchar_t **words) {
  collect_errors();
  run_product((List){(Text *)words + 1, count - 1}, true, false);
}
