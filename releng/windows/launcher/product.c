/* Puts together how Equinox is started. It mirrors the start script in the feature's root files. */
#include "launcher.h"

#include <shellapi.h>

static Text user_folder(void) {
  Text chosen = environment(L"PCENTER_HOME");
  Text data = environment(L"LOCALAPPDATA");
  if (!chosen && !data) {
    refuse(L"LOCALAPPDATA is not set. Point PCENTER_HOME at a folder for settings and plug-ins.");
  }
  return absolute(chosen ? chosen : format(L"%ls\\pcenter", data));
}

/* Equinox puts these paths into URLs without escaping them. */
static bool breaks_urls(Text folder) {
  return wcspbrk(folder, L"%#?") || wcsstr(format(L"%ls\\", folder), L"!\\");
}

static void require_usable(Text installation, Text home) {
  if (breaks_urls(installation)) {
    refuse(format(L"it cannot run from %ls. Move it to a path without %%, #, ? or !.", installation));
  }
  if (breaks_urls(home)) {
    refuse(format(L"it cannot use %ls. Point PCENTER_HOME at a path without %%, #, ? or !.", home));
  }
  /* It separates the entries of a class path. */
  if (wcschr(installation, L';')) {
    refuse(format(L"it cannot run from %ls. Move it to a path without a semicolon.", installation));
  }
}

/* Splits as a command line is split. The JVM wants "--add-opens X" as one word, with =. */
static void add_options(List *options, Text line) {
  int count;
  wchar_t **words = CommandLineToArgvW(format(L"java %ls", line), &count);
  for (int i = 1; i < count && words[i][0] != L'#'; i++) {
    Text option = words[i];
    if (wcsncmp(option, L"--", 2) == 0 && i + 1 < count && !wcschr(L"-#", words[i + 1][0])) {
      option = format(L"%ls=%ls", option, words[++i]);
    }
    add(options, option);
  }
}

static void add_options_file(List *options, Text file) {
  Text rest = from_utf8(read_file(file));
  for (rest += wcsspn(rest, L"\uFEFF"); *rest; rest += wcsspn(rest, L"\r\n")) {
    int length = wcscspn(rest, L"\r\n");
    add_options(options, format(L"%.*ls", length, rest));
    rest += length;
  }
}

static Text equinox_launcher(Text installation) {
  List jars = list_folder(format(L"%ls\\plugins", installation), L"org.eclipse.equinox.launcher_*.jar");
  if (jars.count == 0) {
    refuse(format(L"its other files are not in %ls. Unpack the whole zip file, or install it "
                  L"again. To start it from elsewhere, make a shortcut rather than a copy.",
                  installation));
  }
  return jars.items[jars.count - 1];
}

void run_product(List arguments, bool workbench, bool terminal) {
  Text installation = parent(own_file());
  Text home = user_folder();
  require_usable(installation, home);
  Text launcher = equinox_launcher(installation);
  Program program = {.java = find_java(installation),
                     .main_class = L"org.eclipse.equinox.launcher.Main"};

  Text configuration = configuration_folder(home, installation, program.java);
  bool used_before = exists(configuration);
  if (!use_configuration(configuration)) {
    refuse(format(L"%ls cannot be written. Point PCENTER_HOME at a folder that can.", home));
  }
  if (used_before && !workbench && wcscmp(arguments.items[0], L"solve") == 0) {
    archive_classes(configuration, installation);
  }

  List *options = &program.options;
  /* Short pauses matter more in a window than throughput does. */
  add(options, workbench ? L"-XX:+UseG1GC" : L"-XX:+UseParallelGC");
  /* The JVM would take a semicolon for a separator between two archives. */
  if (exists(class_archive(configuration)) && !wcschr(configuration, L';')) {
    add(options, format(L"-XX:SharedArchiveFile=%ls", class_archive(configuration)));
  }
  add_options(options, L"-XX:MaxRAMPercentage=50 -XX:-UsePerfData --enable-native-access=ALL-UNNAMED");
  add_options_file(options, format(L"%ls\\pcenter.options", installation));
  add(options, format(L"-Dpcenter.terminal=%ls", terminal ? L"true" : L"false"));
  add(options, format(L"-Dpcenter.home=%ls", home));
  add(options, format(L"-Dpcenter.installation=%ls", installation));
  add(options, format(L"-Dpcenter.solverLauncher=%ls\\bin\\pcenter-solver.exe", installation));
  add(options, format(L"-Dosgi.sharedConfiguration.area=%ls\\configuration", installation));
  Text users = environment(L"PCENTER_JAVA_OPTS");
  add_options(options, users ? users : L"");
  add(options, format(L"-Djava.class.path=%ls", launcher));

  const Text for_equinox[] = {
      L"-configuration", configuration,
      L"-data",          workbench ? format(L"%ls\\workspace", home) : L"@none",
      L"-application",   workbench ? L"org.pcenter.ui.application" : L"org.pcenter.cli.application",
  };
  for (size_t i = 0; i < ARRAYSIZE(for_equinox); i++) {
    add(&program.arguments, for_equinox[i]);
  }
  /* Equinox takes arguments such as -data for itself, so the user's get a prefix that hides them. */
  for (int i = 0; i < arguments.count; i++) {
    add(&program.arguments, format(L"=%ls", arguments.items[i]));
  }
  run_java(program);
}
