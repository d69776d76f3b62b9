// Linked into every program of the ThreadSanitizer build. Debian's Qt is not instrumented, and locks with
// futexes, so the sanitizer cannot see that a queued call or a future hands data from one thread to another.
// The functions here stand in front of Qt's, and tell it.
#include <QEvent>

#include <dlfcn.h>
#include <sched.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <cstdint>

// The header that declares these comes with the sanitizers' libraries, which the lint does without.
void tsanAcquire(void* address) asm("__tsan_acquire");
void tsanRelease(void* address) asm("__tsan_release");

namespace {

/// The address on which all threads release and acquire. Sharing one orders a little more than Qt does.
char synchronization;

enum class Order { Release, Acquire, Both };

/// Each of the functions takes at most seven integers or pointers, and returns at most one.
using Word = std::uintptr_t;
using Function = Word(Word, Word, Word, Word, Word, Word, Word);

template <typename... Words>
Word callQt(const char* symbol, Order order, Words... arguments) {
    auto* function = reinterpret_cast<Function*>(dlsym(RTLD_NEXT, symbol));
    if (order != Order::Acquire)
        tsanRelease(&synchronization);
    const Word result = function(arguments...);
    if (order != Order::Release)
        tsanAcquire(&synchronization);
    return result;
}

/// Qt calls this before it delivers an event, with the receiver and the event.
bool acquireBeforeQueuedCall(void** arguments) {
    const QEvent::Type type = static_cast<QEvent*>(arguments[1])->type();
    if (type == QEvent::MetaCall || type == QEvent::FutureCallOut || type == QEvent::DeferredDelete)
        tsanAcquire(&synchronization);
    return false;
}

[[maybe_unused]] const bool registered =
    QInternal::registerCallback(QInternal::EventNotifyCallback, acquireBeforeQueuedCall);

}  // namespace

#define EMS_SYNCHRONIZES(name, order, symbol)                                                                \
    Word name(Word, Word, Word, Word, Word, Word, Word) asm(symbol);                                         \
    Word name(Word a, Word b, Word c, Word d, Word e, Word f, Word g) {                                      \
        return callQt(symbol, Order::order, a, b, c, d, e, f, g);                                            \
    }

// clang-format off
EMS_SYNCHRONIZES(invokeInQt64, Release, "_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv")
EMS_SYNCHRONIZES(invokeInQt68, Release, "_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeExPKPKvPKPKcPKPKNS2_18QMetaTypeInterfaceE")
EMS_SYNCHRONIZES(startRunnable, Release, "_ZN11QThreadPool5startEP9QRunnablei")
EMS_SYNCHRONIZES(firstCallOfRunnable, Acquire, "_ZNK20QFutureInterfaceBase10isCanceledEv")
EMS_SYNCHRONIZES(reportResultsReady, Release, "_ZN20QFutureInterfaceBase18reportResultsReadyEii")
EMS_SYNCHRONIZES(reportFinished, Release, "_ZN20QFutureInterfaceBase14reportFinishedEv")
EMS_SYNCHRONIZES(waitForResult, Acquire, "_ZN20QFutureInterfaceBase13waitForResultEi")
EMS_SYNCHRONIZES(dropFuture, Both, "_ZNK20QFutureInterfaceBase6derefTEv")
EMS_SYNCHRONIZES(releaseSemaphore, Release, "_ZN10QSemaphore7releaseEi")
EMS_SYNCHRONIZES(acquireSemaphore, Acquire, "_ZN10QSemaphore7acquireEi")
// clang-format on

/// QProcess calls clone() with shared memory, on which the sanitizer fails. This starts the child with
/// fork().
int forkForClone(int (*child)(void*), void* stack, int flags, void* argument, int* descriptor) asm("clone");
int forkForClone(int (*child)(void*), void* /*stack*/, int flags, void* argument, int* descriptor) {
    const pid_t process = fork();
    if (process == 0)
        _exit(child(argument));
    if (process > 0 && (flags & CLONE_PIDFD) != 0)
        *descriptor = static_cast<int>(syscall(SYS_pidfd_open, process, 0));
    return process;
}

/// When a queued call has run before invokeMethod() returns, the sender frees it. Only a reference count
/// within Qt orders the two.
const char* suppressions() asm("__tsan_default_suppressions");
const char* suppressions() {
    return "race:QMetaObject::invokeMethodImpl\n";
}
