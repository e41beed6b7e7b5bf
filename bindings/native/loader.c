/*
 * The library's front. It loads the compiled .NET code at the first call, which it must guard against two things.
 *
 * An old processor would stop the process at the first unknown instruction, so it is refused before.
 *
 * A forked child has none of the runtime's threads, and its next garbage collection or parallel loop may wait for them
 * for ever. So a child never enters the runtime that it inherited: it loads a copy of the file, which starts its own.
 */
#define _GNU_SOURCE
#include "untruncate.h"

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/sendfile.h>
#include <unistd.h>

/* In the order of Entry.Function. */
enum { TRUNCATE, RECONSTRUCT, FIT, PROBABILITY, MEASURE, COLLECT };

typedef untruncate_status entry_point(int, const untruncate_value *, size_t, untruncate_reply *, size_t);

static char path[PATH_MAX + 32];
static char failure[PATH_MAX + 256];
static entry_point *entry;
static int runtimes; /* How many this process has loaded or inherited. */

/* A fork that waits goes before new calls, or busy threads would keep it waiting. */
static pthread_rwlock_t calls = PTHREAD_RWLOCK_WRITER_NONRECURSIVE_INITIALIZER_NP;
static pthread_once_t loading = PTHREAD_ONCE_INIT;

/* The inherited runtime still runs when the child exits, so it must not be caught in the middle of a collection. */
static void before_fork(void) { pthread_rwlock_wrlock(&calls); }

static void in_parent(void) { pthread_rwlock_unlock(&calls); }

static void in_child(void)
{
    calls = (pthread_rwlock_t)PTHREAD_RWLOCK_WRITER_NONRECURSIVE_INITIALIZER_NP;
    loading = PTHREAD_ONCE_INIT;
    entry = NULL;
}

/* The path is made absolute now, before the program can change its directory. */
__attribute__((constructor)) static void start(void)
{
    Dl_info self;
    if (dladdr(path, &self) && realpath(self.dli_fname, path)) {
        strcpy(strrchr(path, '/'), "/libuntruncate-core.so");
    }
    pthread_atfork(before_fork, in_parent, in_child);
}

static int processor_suffices(void)
{
#ifdef NEEDS_AVX2
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") && __builtin_cpu_supports("bmi")
        && __builtin_cpu_supports("bmi2");
#elif defined __x86_64__
    return __builtin_cpu_supports("sse4.2") && __builtin_cpu_supports("popcnt");
#else
    return 1;
#endif
}

/* dlopen loads no file twice, and no name: so the copy is a file in memory, with one more slash in each generation. */
static void *open_copy(void)
{
    char name[PATH_MAX] = "/proc/self/fd";
    int source = open(path, O_RDONLY | O_CLOEXEC);
    int copy = source < 0 ? -1 : memfd_create("untruncate", MFD_CLOEXEC);
    ssize_t sent = -1;
    while (copy >= 0 && (sent = sendfile(copy, source, NULL, INT_MAX)) > 0) {
        /* Ends with the file. */
    }
    for (int i = 0; i < runtimes && i < PATH_MAX / 2; i++) {
        strcat(name, "/");
    }
    sprintf(name + strlen(name), "%d", copy);
    void *library = sent == 0 ? dlopen(name, RTLD_NOW) : NULL;
    if (!library) {
        snprintf(failure, sizeof failure,
            "Untruncate cannot start again in this forked process (%s). Start workers without fork.",
            sent == 0 ? dlerror() : strerror(errno));
    }
    close(source);
    close(copy);
    return library;
}

static void load(void)
{
    void *library = NULL;
    if (!processor_suffices()) {
        strcpy(failure, "This processor lacks instructions that Untruncate was compiled for. Install it from source on "
            "this machine, or build it with UNTRUNCATE_PORTABLE=1. That needs only SSE4.2, and not AVX2.");
    } else if (runtimes > 0) {
        library = open_copy();
    } else if (!(library = dlopen(path, RTLD_NOW))) {
        snprintf(failure, sizeof failure, "Untruncate is not completely installed: %s", dlerror());
    }
    if (library) {
        runtimes++;
        entry = (entry_point *)dlsym(library, "untruncate_enter");
    }
}

static untruncate_status call(
    int function, const untruncate_value *arguments, size_t count, untruncate_reply *reply, size_t capacity)
{
    if (!reply || capacity < sizeof *reply) {
        return UNTRUNCATE_INVALID_INPUT;
    }
    *reply = (untruncate_reply){.size = sizeof *reply, .message = failure};
    pthread_rwlock_rdlock(&calls);
    pthread_once(&loading, load);
    untruncate_status status = entry ? entry(function, arguments, count, reply, capacity) : UNTRUNCATE_FAILED;
    pthread_rwlock_unlock(&calls);
    return status;
}

#define FORWARD(name, function) \
    untruncate_status name(const untruncate_value *arguments, size_t count, untruncate_reply *reply, size_t capacity) \
    { \
        return call(function, arguments, count, reply, capacity); \
    }

FORWARD(untruncate_truncate, TRUNCATE)
FORWARD(untruncate_reconstruct, RECONSTRUCT)
FORWARD(untruncate_fit, FIT)
FORWARD(untruncate_probability, PROBABILITY)
FORWARD(untruncate_measure, MEASURE)

untruncate_status untruncate_collect(untruncate_reply *reply, size_t capacity)
{
    return call(COLLECT, NULL, 0, reply, capacity);
}

const untruncate_value *untruncate_find(const untruncate_reply *reply, const char *name)
{
    for (size_t i = 0; i < reply->count; i++) {
        if (strcmp(reply->values[i].name, name) == 0) {
            return &reply->values[i];
        }
    }
    return NULL;
}
