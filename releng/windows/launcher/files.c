/* Paths and small files. */
#include <stdio.h>
#include <stdlib.h>

#include "launcher.h"

enum { LONGEST_PATH = 1 << 15, LARGEST_FILE = 1 << 20 };

bool exists(Text path) { return GetFileAttributesW(path) != INVALID_FILE_ATTRIBUTES; }

Text parent(Text path) {
  Text last = wcsrchr(path, L'\\');
  return last ? format(L"%.*ls", (int)(last - path), path) : path;
}

Text absolute(Text path) {
  wchar_t *whole = calloc(LONGEST_PATH, sizeof *whole);
  DWORD length = GetFullPathNameW(path, LONGEST_PATH, whole, NULL);
  if (length > wcslen(L"C:\\") && length < LONGEST_PATH && whole[length - 1] == L'\\') {
    whole[length - 1] = 0;
  }
  return length > 0 ? whole : path;
}

Text own_file(void) {
  wchar_t *path = calloc(LONGEST_PATH, sizeof *path);
  GetModuleFileNameW(NULL, path, LONGEST_PATH);
  return path;
}

char *read_file(Text path) {
  char *bytes = calloc(LARGEST_FILE + 1, 1);
  FILE *file = _wfopen(path, L"rb");
  if (file) {
    fread(bytes, 1, LARGEST_FILE, file);
    fclose(file);
  }
  return bytes;
}

List list_folder(Text folder, Text pattern) {
  List paths = {0};
  WIN32_FIND_DATAW entry;
  HANDLE search = FindFirstFileW(format(L"%ls\\%ls", folder, pattern), &entry);
  if (search != INVALID_HANDLE_VALUE) {
    do {
      if (wcscmp(entry.cFileName, L".") != 0 && wcscmp(entry.cFileName, L"..") != 0) {
        add(&paths, format(L"%ls\\%ls", folder, entry.cFileName));
      }
    } while (FindNextFileW(search, &entry));
    FindClose(search);
  }
  return paths;
}
