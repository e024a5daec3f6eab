/* Loads a JVM into this process and calls a main method. */
#include <jni.h>
#include <stdlib.h>

#include "launcher.h"

typedef jint (*CreateJvm)(JavaVM **, void **, void *);

enum { FAULT = 1 };

/* Returns the major version in the upper half and the minor in the lower, or 0. */
static DWORD cpp_runtime_in(Text folder) {
  Text file = format(L"%ls\\msvcp140.dll", folder);
  DWORD size = GetFileVersionInfoSizeW(file, NULL);
  void *block = malloc(size + 1);
  VS_FIXEDFILEINFO *info;
  UINT length;
  return size > 0 && GetFileVersionInfoW(file, 0, size, block) &&
                 VerQueryValueW(block, L"\\", (void **)&info, &length)
             ? info->dwFileVersionMS
             : 0;
}

/*
 * Loads the newer of Windows' and Java's Visual C++ runtime, and says which. Whichever comes first
 * serves the whole process, and one that is older than OR-Tools' own compiler can crash it.
 */
static Text load_cpp_runtime(Text java_libraries) {
  wchar_t system[MAX_PATH];
  GetSystemDirectoryW(system, MAX_PATH);
  Text folder = cpp_runtime_in(system) > cpp_runtime_in(java_libraries) ? system : java_libraries;
  const Text names[] = {L"vcruntime140", L"vcruntime140_1", L"msvcp140"};
  for (size_t i = 0; i < ARRAYSIZE(names); i++) {
    LoadLibraryW(format(L"%ls\\%ls.dll", folder, names[i]));
  }
  DWORD version = cpp_runtime_in(folder);
  return version ? format(L"%d.%d in %ls", HIWORD(version), LOWORD(version), folder) : L"none";
}

static CreateJvm load_jvm(Text java, List *options) {
  Text libraries = format(L"%ls\\bin", java);
  /* Java's libraries need each other, but none may come from the folder that a study lies in. */
  SetDllDirectoryW(L"");
  Text path = environment(L"PATH");
  SetEnvironmentVariableW(L"PATH", path ? format(L"%ls;%ls", libraries, path) : libraries);
  add(options, format(L"-Dpcenter.cppRuntime=%ls", load_cpp_runtime(libraries)));
  HMODULE jvm = LoadLibraryW(jvm_library(java));
  FARPROC create = jvm ? GetProcAddress(jvm, "JNI_CreateJavaVM") : NULL;
  if (!create) {
    DWORD error = GetLastError();
    refuse(format(L"the Java in %ls does not load (error %lu of Windows). Install it again.", java,
                  error));
  }
  return (CreateJvm)(void *)create;
}

static void exit_hook(jint code) { on_exit_of_java(code); }

static void abort_hook(void) { on_exit_of_java(FAULT); }

static _Noreturn void end(int code) {
  on_exit_of_java(code);
  ExitProcess(code);
}

static jstring java_string(JNIEnv *env, Text text) {
  return (*env)->NewString(env, text, wcslen(text));
}

static bool has_property(JNIEnv *env, Text name, Text value) {
  jclass system = (*env)->FindClass(env, "java/lang/System");
  jmethodID get = (*env)->GetStaticMethodID(env, system, "getProperty",
                                            "(Ljava/lang/String;)Ljava/lang/String;");
  jstring found = (*env)->CallStaticObjectMethod(env, system, get, java_string(env, name));
  return found && (size_t)(*env)->GetStringLength(env, found) == wcslen(value) &&
         wmemcmp((*env)->GetStringChars(env, found, NULL), value, wcslen(value)) == 0;
}

/* Windows before 10 (1903) ignores the manifest's code page, and so do early updates of Java 17. */
static void require_intact_folders(JNIEnv *env, List options) {
  const Text names[] = {L"pcenter.home", L"pcenter.installation"};
  for (size_t i = 0; i < ARRAYSIZE(names); i++) {
    Text start = format(L"-D%ls=", names[i]), folder = NULL;
    for (int k = 0; k < options.count; k++) {
      if (wcsncmp(options.items[k], start, wcslen(start)) == 0) {
        folder = options.items[k] + wcslen(start);
      }
    }
    if (folder && !has_property(env, names[i], folder)) {
      refuse(format(L"this Java misreads the path %ls. Install the latest update of Java, on "
                    L"Windows 10 or newer, or use a folder with only the letters A to Z.",
                    folder));
    }
  }
}

static JavaVMInitArgs settings(List options) {
  JavaVMOption *all = calloc(options.count + 2, sizeof *all), *next = all;
  *next++ = (JavaVMOption){"exit", exit_hook};
  *next++ = (JavaVMOption){"abort", abort_hook};
  for (int i = 0; i < options.count; i++) {
    *next++ = (JavaVMOption){to_code_page(CP_ACP, options.items[i]), NULL};
  }
  return (JavaVMInitArgs){JNI_VERSION_10, next - all, all, JNI_FALSE};
}

static void call_main(JNIEnv *env, Text main_class, List arguments) {
  char *name = to_code_page(CP_UTF8, main_class);
  for (char *dot; (dot = strchr(name, '.'));) {
    *dot = '/';
  }
  jclass type = (*env)->FindClass(env, name);
  jmethodID method =
      type ? (*env)->GetStaticMethodID(env, type, "main", "([Ljava/lang/String;)V") : NULL;
  if (method) {
    jobjectArray array = (*env)->NewObjectArray(env, arguments.count,
                                                (*env)->FindClass(env, "java/lang/String"), NULL);
    for (int i = 0; i < arguments.count; i++) {
      (*env)->SetObjectArrayElement(env, array, i, java_string(env, arguments.items[i]));
    }
    (*env)->CallStaticVoidMethod(env, type, method, array);
  }
}

void run_java(Program program) {
  CreateJvm create = load_jvm(program.java, &program.options);
  JavaVMInitArgs arguments = settings(program.options);
  JavaVM *jvm;
  JNIEnv *env;
  if (create(&jvm, (void **)&env, &arguments) != JNI_OK) {
    write_error(L"Java did not start. Check PCENTER_JAVA_OPTS, if you have set it.\n");
    end(FAULT);
  }
  require_intact_folders(env, program.options);
  call_main(env, program.main_class, program.arguments);
  if ((*env)->ExceptionCheck(env)) {
    (*env)->ExceptionDescribe(env);
    end(FAULT);
  }
  (*jvm)->DestroyJavaVM(jvm);
  end(0);
}
