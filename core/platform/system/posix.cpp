#include "core/platform/system/posix.h"

#include <poll.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <csignal>

namespace ems::posix {

namespace {

std::atomic<int> interrupts = 0;

}  // namespace

bool isTerminal(std::FILE* stream) {
    return isatty(fileno(stream)) != 0;
}

void writeWithoutLock(std::FILE* stream, std::string_view text) {
    fwrite_unlocked(text.data(), 1, text.size(), stream);
}

std::FILE* openStream(ReadFunction read) {
    const auto readFrom = [](void* function, char* buffer, std::size_t size) {
        return static_cast<ssize_t>((*static_cast<ReadFunction*>(function))({buffer, size}));
    };
    const auto close = [](void* function) {
        delete static_cast<ReadFunction*>(function);
        return 0;
    };
    auto* function = new ReadFunction(std::move(read));
    std::FILE* stream = fopencookie(function, "r", {.read = readFrom, .close = close});
    if (!stream)
        close(function);
    return stream;
}

bool syncToDisk(int handle) {
    // EINVAL means that the file system has no such operation.
    return fsync(handle) == 0 || errno == EINVAL;
}

bool hasHungUp(int handle) {
    pollfd request{.fd = handle};
    return poll(&request, 1, 0) > 0 && (request.revents & POLLHUP) != 0;
}

void ignoreFileSizeSignal() {
    std::signal(SIGXFSZ, SIG_IGN);
}

void countInterrupts() {
    const auto count = [](int) { ++interrupts; };
    for (const int number : {SIGINT, SIGTERM})
        std::signal(number, count);
    // Under nohup a hang-up stays ignored.
    if (std::signal(SIGHUP, count) == SIG_IGN)
        std::signal(SIGHUP, SIG_IGN);
    std::signal(SIGPIPE, SIG_IGN);
}

int interruptCount() {
    return interrupts;
}

std::filesystem::path programPath() {
    std::error_code ignored;
    return std::filesystem::read_symlink("/proc/self/exe", ignored);
}

}  // namespace ems::posix
