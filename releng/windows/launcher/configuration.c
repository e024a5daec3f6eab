/* The caches in the user's folder: Equinox's, and an archive of classes for a faster start. */
#include <stdint.h>
#include <stdlib.h>

#include "launcher.h"

static const uint64_t KEPT_UNUSED = 30ULL * 24 * 60 * 60 * 10000000; /* 30 days, as a file time */

static uint64_t ticks(FILETIME time) {
  return (uint64_t)time.dwHighDateTime << 32 | time.dwLowDateTime;
}

static uint64_t last_written(Text path) {
  WIN32_FILE_ATTRIBUTE_DATA data = {0};
  GetFileAttributesExW(path, GetFileExInfoStandard, &data);
  return ticks(data.ftLastWriteTime);
}

/* FNV-1a. */
static uint32_t checksum(Text text) {
  uint32_t sum = 2166136261;
  for (; *text; text++) {
    sum = (sum ^ *text) * 16777619;
  }
  return sum;
}

Text configuration_folder(Text home, Text installation, Text java) {
  Text bundles = from_utf8(read_file(format(
      L"%ls\\configuration\\org.eclipse.equinox.simpleconfigurator\\bundles.info", installation)));
  Text identity =
      format(L"%ls %ls %I64u %ls", installation, java, last_written(jvm_library(java)), bundles);
  return format(L"%ls\\configuration\\%u", home, checksum(identity));
}

static void remove_tree(Text path) {
  /* What a link leads to is not ours. */
  if (!(GetFileAttributesW(path) & FILE_ATTRIBUTE_REPARSE_POINT)) {
    List children = list_folder(path, L"*");
    for (int i = 0; i < children.count; i++) {
      remove_tree(children.items[i]);
    }
  }
  /* Java makes its archive read-only. */
  SetFileAttributesW(path, FILE_ATTRIBUTE_NORMAL);
  if (!DeleteFileW(path)) {
    RemoveDirectoryW(path);
  }
}

static void make_folder(Text path) {
  if (!exists(path) && parent(path) != path) {
    make_folder(parent(path));
    CreateDirectoryW(path, NULL);
  }
}

bool use_configuration(Text configuration) {
  FILETIME now;
  GetSystemTimeAsFileTime(&now);
  if (!exists(configuration)) {
    List others = list_folder(parent(configuration), L"*");
    for (int i = 0; i < others.count; i++) {
      if (last_written(others.items[i]) + KEPT_UNUSED < ticks(now)) {
        remove_tree(others.items[i]);
      }
    }
    make_folder(configuration);
  }
  HANDLE folder =
      CreateFileW(configuration, FILE_WRITE_ATTRIBUTES, FILE_SHARE_READ | FILE_SHARE_WRITE, NULL,
                  OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, NULL);
  if (folder != INVALID_HANDLE_VALUE) {
    SetFileTime(folder, NULL, NULL, &now);
    CloseHandle(folder);
  }
  return exists(configuration);
}

Text class_archive(Text configuration) { return format(L"%ls\\classes\\solve.jsa", configuration); }

/* Returns whether the command succeeded. It gets no console and none of this process's streams. */
static bool run_quietly(Text command) {
  STARTUPINFOW start = {.cb = sizeof start};
  PROCESS_INFORMATION process;
  DWORD code = 1;
  if (CreateProcessW(own_file(), _wcsdup(command), NULL, NULL, FALSE, CREATE_NO_WINDOW, NULL, NULL,
                     &start, &process)) {
    WaitForSingleObject(process.hProcess, INFINITE);
    GetExitCodeProcess(process.hProcess, &code);
  }
  return code == 0;
}

/*
 * The folder makes it happen once, and the rename keeps others from reading half an archive. A
 * collection during the shutdown would unload the plug-ins just before they are archived.
 */
void archive_classes(Text configuration, Text installation) {
  Text archive = class_archive(configuration);
  if (!CreateDirectoryW(parent(archive), NULL)) {
    return;
  }
  Text unfinished = format(L"%ls\\new", parent(archive));
  Text users = environment(L"PCENTER_JAVA_OPTS");
  SetEnvironmentVariableW(L"PCENTER_JAVA_OPTS",
                          format(L"-Xnoclassgc \"-XX:ArchiveClassesAtExit=%ls\"", unfinished));
  if (run_quietly(format(L"pcenter solve \"%ls\\examples\\town\\town.pcenter\"", installation))) {
    MoveFileW(unfinished, archive);
  }
  SetEnvironmentVariableW(L"PCENTER_JAVA_OPTS", users);
}
