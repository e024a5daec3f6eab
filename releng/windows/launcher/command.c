/* pcenter.exe: the command line. */
#include "launcher.h"

/* Has the C runtime expand * and ? in arguments, as java.exe does and the shell does not. */
int _dowildcard = -1;

/* What the console was set to. It outlives this process, so it is put back. */
static UINT earlier_code_page;
static DWORD earlier_mode;
static bool mode_changed;

/* The product writes UTF-8. Returns whether a line of progress can be rewritten in place. */
static bool prepare_console(void) {
  HANDLE errors = GetStdHandle(STD_ERROR_HANDLE);
  DWORD unused;
  bool errors_shown = GetConsoleMode(errors, &earlier_mode);
  if (errors_shown || GetConsoleMode(GetStdHandle(STD_OUTPUT_HANDLE), &unused)) {
    earlier_code_page = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
  }
  mode_changed =
      errors_shown && SetConsoleMode(errors, earlier_mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
  return mode_changed;
}

static void restore_console(void) {
  if (earlier_code_page) {
    SetConsoleOutputCP(earlier_code_page);
  }
  if (mode_changed) {
    SetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), earlier_mode);
  }
}

void explain(Text reason) {
  write_error(format(L"pcenter: %ls\n", reason));
  restore_console();
}

void on_exit_of_java(int code) {
  (void)code;
  restore_console();
}

static bool is_study(Text argument) {
  Text extension = wcsrchr(argument, L'.');
  return argument[0] != L'-' && extension && _wcsicmp(extension, L".pcenter") == 0;
}

int wmain(int count, wchar_t **words) {
  List arguments = {(Text *)words + 1, count - 1};
  run_product(arguments, count == 1 || is_study(words[1]), prepare_console());
}
