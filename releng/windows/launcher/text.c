/* Strings, lists of them, and messages. */
#include <stdio.h>
#include <stdlib.h>

#include "launcher.h"

Text format(Text pattern, ...) {
  va_list values;
  va_start(values, pattern);
  size_t size = _vscwprintf(pattern, values) + 1;
  va_end(values);
  wchar_t *text = calloc(size, sizeof *text);
  va_start(values, pattern);
  _vsnwprintf(text, size, pattern, values);
  va_end(values);
  return text;
}

char *to_code_page(UINT code_page, Text text) {
  int size = WideCharToMultiByte(code_page, 0, text, -1, NULL, 0, NULL, NULL);
  char *bytes = calloc(size + 1, 1);
  WideCharToMultiByte(code_page, 0, text, -1, bytes, size, NULL, NULL);
  return bytes;
}

Text from_utf8(const char *bytes) {
  int size = MultiByteToWideChar(CP_UTF8, 0, bytes, -1, NULL, 0);
  wchar_t *text = calloc(size + 1, sizeof *text);
  MultiByteToWideChar(CP_UTF8, 0, bytes, -1, text, size);
  return text;
}

void add(List *list, Text item) {
  list->items = realloc(list->items, (list->count + 1) * sizeof item);
  list->items[list->count++] = item;
}

Text environment(Text name) {
  DWORD size = GetEnvironmentVariableW(name, NULL, 0);
  wchar_t *value = calloc(size + 1, sizeof *value);
  return GetEnvironmentVariableW(name, value, size) > 0 ? value : NULL;
}

void write_error(Text text) {
  HANDLE stream = GetStdHandle(STD_ERROR_HANDLE);
  DWORD written;
  if (!WriteConsoleW(stream, text, wcslen(text), &written, NULL)) {
    char *bytes = to_code_page(CP_UTF8, text);
    WriteFile(stream, bytes, strlen(bytes), &written, NULL);
  }
}

void refuse(Text reason) {
  explain(reason);
  ExitProcess(REFUSED);
}
