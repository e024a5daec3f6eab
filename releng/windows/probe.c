/*
 * Does for releng/verify-windows what only a Windows program can. It is not shipped.
 *
 *   probe hold FILE        keeps the file open as Excel does, until the file "release" exists
 *   probe console COMMAND  runs a command line in a new console, and prints what that then shows
 *   probe texts            prints the text of each visible window and control
 *
 * Under the name java.exe it is a shim: it starts the Java that PROBE_JAVA names.
 */
#include <stdio.h>
#include <stdlib.h>
#include <windows.h>

enum { WESTERN_CONSOLE = 850, LONGEST_TEXT = 4096 };

static HANDLE output;

static void print_line(const wchar_t *text) {
  char bytes[3 * LONGEST_TEXT];
  int size = WideCharToMultiByte(CP_UTF8, 0, text, -1, bytes, sizeof bytes, NULL, NULL);
  bytes[size - 1] = '\n';
  WriteFile(output, bytes, size, &(DWORD){0}, NULL);
}

static int hold(const wchar_t *file) {
  if (CreateFileW(file, GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ, NULL, OPEN_EXISTING, 0,
                  NULL) == INVALID_HANDLE_VALUE) {
    return 1;
  }
  print_line(L"held");
  while (GetFileAttributesW(L"release") == INVALID_FILE_ATTRIBUTES) {
    Sleep(100);
  }
  return 0;
}

static int run(const wchar_t *program, wchar_t *command, STARTUPINFOW start) {
  PROCESS_INFORMATION process;
  DWORD code = 1;
  if (CreateProcessW(program, command, NULL, NULL, TRUE, 0, NULL, NULL, &start, &process)) {
    WaitForSingleObject(process.hProcess, INFINITE);
    GetExitCodeProcess(process.hProcess, &code);
  }
  return code;
}

static int console(wchar_t *command) {
  FreeConsole();
  AllocConsole();
  SetConsoleOutputCP(WESTERN_CONSOLE);
  SECURITY_ATTRIBUTES inherited = {sizeof inherited, NULL, TRUE};
  HANDLE screen = CreateFileW(L"CONOUT$", GENERIC_READ | GENERIC_WRITE,
                              FILE_SHARE_READ | FILE_SHARE_WRITE, &inherited, OPEN_EXISTING, 0, NULL);
  STARTUPINFOW start = {
      .cb = sizeof start, .dwFlags = STARTF_USESTDHANDLES, .hStdOutput = screen, .hStdError = screen};
  int code = run(NULL, command, start);
  CONSOLE_SCREEN_BUFFER_INFO info;
  GetConsoleScreenBufferInfo(screen, &info);
  for (SHORT row = 0; row <= info.dwCursorPosition.Y; row++) {
    wchar_t line[LONGEST_TEXT] = L"";
    ReadConsoleOutputCharacterW(screen, line, info.dwSize.X, (COORD){0, row}, &(DWORD){0});
    print_line(line);
  }
  print_line(GetConsoleOutputCP() == WESTERN_CONSOLE ? L"code page kept" : L"code page changed");
  return code;
}

static int pass_on_to(const wchar_t *program) {
  STARTUPINFOW start = {.cb = sizeof start,
                        .dwFlags = STARTF_USESTDHANDLES,
                        .hStdOutput = output,
                        .hStdError = GetStdHandle(STD_ERROR_HANDLE)};
  return run(program, GetCommandLineW(), start);
}

static BOOL CALLBACK print_control(HWND window, LPARAM unused) {
  wchar_t text[LONGEST_TEXT];
  (void)unused;
  if (IsWindowVisible(window) && InternalGetWindowText(window, text, LONGEST_TEXT) > 0) {
    print_line(text);
  }
  return TRUE;
}

static BOOL CALLBACK print_window(HWND window, LPARAM unused) {
  print_control(window, unused);
  EnumChildWindows(window, print_control, unused);
  return TRUE;
}

int wmain(int count, wchar_t **words) {
  output = GetStdHandle(STD_OUTPUT_HANDLE);
  if (wcsstr(words[0], L"java.exe")) {
    return pass_on_to(_wgetenv(L"PROBE_JAVA"));
  }
  if (count == 3 && wcscmp(words[1], L"hold") == 0) {
    return hold(words[2]);
  }
  if (count == 3 && wcscmp(words[1], L"console") == 0) {
    return console(words[2]);
  }
  return count == 2 && wcscmp(words[1], L"texts") == 0 && EnumWindows(print_window, 0) ? 0 : 2;
}
