/*
 * The Windows executables. They run Java in their own process rather than through java.exe, which
 * would pass every argument and path through the ANSI code page and lose what that lacks. Their
 * manifest makes UTF-8 this process's code page.
 *
 * Each runs once and exits, so no memory is freed.
 */
#ifndef LAUNCHER_H
#define LAUNCHER_H

#include <stdbool.h>
#include <wchar.h>
#include <windows.h>

typedef const wchar_t *Text;

typedef struct {
  Text *items;
  int count;
} List;

/* The command line's exit code for bad input. */
enum { REFUSED = 2 };

/* Each executable has its own: command.c, workbench.c or solver.c. */

/* Tells the user why nothing starts. The reason begins in lower case. */
void explain(Text reason);
/* Is called once, as Java ends. */
void on_exit_of_java(int code);

/* text.c */

Text format(Text pattern, ...);
char *to_code_page(UINT code_page, Text text);
Text from_utf8(const char *bytes);
void add(List *list, Text item);
/* Returns NULL for a variable that is not set or is empty. */
Text environment(Text name);
void write_error(Text text);
_Noreturn void refuse(Text reason);

/* files.c */

bool exists(Text path);
/* Returns the path itself if it has no parent. */
Text parent(Text path);
Text absolute(Text path);
Text own_file(void);
/* Returns the first megabyte, with a zero after it, or no bytes if the file cannot be read. */
char *read_file(Text path);
/* Returns the paths in a folder whose names match a pattern. */
List list_folder(Text folder, Text pattern);

/* find_java.c */

/* Returns the home of a 64-bit Java 17 or newer, or refuses to go on. */
Text find_java(Text installation);
Text jvm_library(Text java);

/* jvm.c */

typedef struct {
  Text java;
  List options;
  /* With dots or slashes. */
  Text main_class;
  List arguments;
} Program;

/* Runs a program's main method and exits with its code. */
_Noreturn void run_java(Program program);

/* product.c */

/* Starts the workbench or a command, as the start script does on Linux and macOS. */
_Noreturn void run_product(List arguments, bool workbench, bool terminal);

/* configuration.c */

/* Returns the folder for the caches of this installation, build and Java, which may not exist. */
Text configuration_folder(Text home, Text installation, Text java);
/* Makes that folder or marks it as used; returns false if it cannot be written. */
bool use_configuration(Text configuration);
/* Archives, once for each folder, the classes that solving the example loads. */
void archive_classes(Text configuration, Text installation);
Text class_archive(Text configuration);

#endif
