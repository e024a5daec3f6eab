/* Looks for Java: in a jre folder beside the product, then by JAVA_HOME, PATH and the registry. */
#include <stdio.h>
#include <stdlib.h>

#include "launcher.h"

enum { OLDEST_JAVA = 17, LONGEST_VALUE = 1024, DEEPEST_KEY = 4 };
enum { LONGEST_OUTPUT = 1 << 17, PATIENCE_MS = 20000 };

static const Text VENDOR_KEYS[] = {
    L"SOFTWARE\\JavaSoft",     L"SOFTWARE\\Eclipse Adoptium", L"SOFTWARE\\Microsoft\\JDK",
    L"SOFTWARE\\Azul Systems", L"SOFTWARE\\BellSoft",         L"SOFTWARE\\Semeru",
};
static const Text HOME_VALUES[] = {L"JavaHome", L"Path", L"InstallationPath"};

/* A line for each place that was of no use, as the user may have expected it to work. */
static Text passed_over = L"";

Text jvm_library(Text java) { return format(L"%ls\\bin\\server\\jvm.dll", java); }

static int version_of(Text java) {
  const char *key = "JAVA_VERSION=\"";
  const char *line = strstr(read_file(format(L"%ls\\release", java)), key);
  int first = 0, second = 0;
  if (line) {
    sscanf(line + strlen(key), "%d.%d", &first, &second);
  }
  return first == 1 ? second : first;
}

static bool is_for_x64(Text library) {
  const char *bytes = read_file(library);
  /* Only its low bits, so that a damaged file cannot point outside what was read. */
  WORD header = ((const IMAGE_DOS_HEADER *)bytes)->e_lfanew;
  return ((const IMAGE_NT_HEADERS *)(bytes + header))->FileHeader.Machine ==
         IMAGE_FILE_MACHINE_AMD64;
}

static bool is_usable(Text java) {
  int version = version_of(java);
  Text fault = version == 0                     ? L"holds no Java"
               : version < OLDEST_JAVA          ? format(L"is too old (version %d)", version)
               : !is_for_x64(jvm_library(java)) ? L"is incomplete, or is not for x64"
                                                : NULL;
  Text line = fault ? format(L"\n%ls %ls.", java, fault) : L"";
  if (!wcsstr(passed_over, line)) {
    passed_over = format(L"%ls%ls", passed_over, line);
  }
  return !fault;
}

static Text unquoted(Text path) {
  return path[0] == L'"' ? format(L"%.*ls", (int)wcscspn(path + 1, L"\""), path + 1) : path;
}

/* Package managers put a link to java.exe on the path. */
static Text behind_link(Text path) {
  if (!(GetFileAttributesW(path) & FILE_ATTRIBUTE_REPARSE_POINT)) {
    return path;
  }
  wchar_t target[LONGEST_VALUE];
  HANDLE file = CreateFileW(path, 0, FILE_SHARE_READ, NULL, OPEN_EXISTING, 0, NULL);
  DWORD length = GetFinalPathNameByHandleW(file, target, LONGEST_VALUE, 0);
  CloseHandle(file);
  Text drive = target + wcslen(L"\\\\?\\");
  return length > 0 && length < LONGEST_VALUE && drive[1] == L':' ? _wcsdup(drive) : path;
}

/* Returns the start of what a program writes, with a zero after it. One that hangs is ended. */
static char *output_of(Text program, Text arguments) {
  char *bytes = calloc(LONGEST_OUTPUT + 1, 1);
  SECURITY_ATTRIBUTES inherited = {sizeof inherited, NULL, TRUE};
  HANDLE reading, writing;
  /* The pipe holds it all, so the program never waits for a reader. */
  if (!CreatePipe(&reading, &writing, &inherited, LONGEST_OUTPUT)) {
    return bytes;
  }
  STARTUPINFOW start = {.cb = sizeof start,
                        .dwFlags = STARTF_USESTDHANDLES,
                        .hStdOutput = writing,
                        .hStdError = writing};
  PROCESS_INFORMATION process;
  if (CreateProcessW(program, _wcsdup(format(L"\"%ls\" %ls", program, arguments)), NULL, NULL, TRUE,
                     CREATE_NO_WINDOW, NULL, NULL, &start, &process)) {
    if (WaitForSingleObject(process.hProcess, PATIENCE_MS) != WAIT_OBJECT_0) {
      TerminateProcess(process.hProcess, 1);
    }
    PeekNamedPipe(reading, bytes, LONGEST_OUTPUT, NULL, NULL, NULL);
  }
  CloseHandle(reading);
  CloseHandle(writing);
  return bytes;
}

/* Oracle's installer and version managers put a program on the path that starts the real one. */
static Text behind_shim(Text program) {
  const char *key = " java.home = ";
  char *line = strstr(output_of(program, L"-Dsun.stderr.encoding=UTF-8 -Dstderr.encoding=UTF-8 "
                                         L"-XshowSettings:properties -version"),
                      key);
  if (!line) {
    return NULL;
  }
  line[strcspn(line, "\r\n")] = 0;
  return from_utf8(line + strlen(key));
}

static Text home_of(Text program) {
  Text above = parent(parent(behind_link(program)));
  Text told = version_of(above) == 0 ? behind_shim(program) : NULL;
  return told ? told : above;
}

static Text on_path(void) {
  for (Text rest = environment(L"PATH"); rest && *rest;) {
    int length = wcscspn(rest, L";");
    Text program = format(L"%ls\\java.exe", absolute(unquoted(format(L"%.*ls", length, rest))));
    if (length > 0 && exists(program)) {
      Text java = home_of(program);
      if (is_usable(java)) {
        return java;
      }
    }
    rest += length + (rest[length] == L';');
  }
  return NULL;
}

/* Each vendor nests its versions in its own way, so all keys below a vendor's are searched. */
static Text in_registry(HKEY above, Text name, int depth) {
  HKEY key;
  if (depth > DEEPEST_KEY || RegOpenKeyExW(above, name, 0, KEY_READ, &key) != ERROR_SUCCESS) {
    return NULL;
  }
  Text java = NULL;
  wchar_t text[LONGEST_VALUE];
  for (size_t i = 0; !java && i < ARRAYSIZE(HOME_VALUES); i++) {
    DWORD size = sizeof text;
    if (RegGetValueW(key, NULL, HOME_VALUES[i], RRF_RT_REG_SZ, NULL, text, &size) ==
            ERROR_SUCCESS &&
        is_usable(absolute(text))) {
      java = absolute(text);
    }
  }
  for (DWORD i = 0; !java && RegEnumKeyW(key, i, text, LONGEST_VALUE) == ERROR_SUCCESS; i++) {
    java = in_registry(key, text, depth + 1);
  }
  RegCloseKey(key);
  return java;
}

Text find_java(Text installation) {
  Text beside = format(L"%ls\\jre", installation);
  if (exists(beside) && is_usable(beside)) {
    return beside;
  }
  Text named = environment(L"JAVA_HOME");
  if (named && is_usable(absolute(unquoted(named)))) {
    return absolute(unquoted(named));
  }
  Text java = on_path();
  for (size_t i = 0; !java && i < ARRAYSIZE(VENDOR_KEYS); i++) {
    java = in_registry(HKEY_CURRENT_USER, VENDOR_KEYS[i], 0);
    java = java ? java : in_registry(HKEY_LOCAL_MACHINE, VENDOR_KEYS[i], 0);
  }
  if (!java) {
    refuse(format(L"Java 17 or newer was not found. Install one for Windows x64, such as Eclipse "
                  L"Temurin from adoptium.net, or point JAVA_HOME at it. Without an "
                  L"administrator, unpack its zip file so that this file exists: "
                  L"%ls\\bin\\java.exe%ls%ls",
                  beside, *passed_over ? L"\n" : L"", passed_over));
  }
  return java;
}
