#pragma once

#include <cstdio>
#include <filesystem>
#include <functional>
#include <span>
#include <string_view>

/// Every call that only POSIX or the GNU C library has. A port replaces posix.cpp.
namespace ems::posix {

bool isTerminal(std::FILE* stream);

/// Like fwrite(), for a stream that one thread uses at a time.
void writeWithoutLock(std::FILE* stream, std::string_view text);

/// Fills the start of a buffer and returns how much it filled, which is 0 at the end.
using ReadFunction = std::function<std::size_t(std::span<char>)>;

/// A stream for a C library that reads only from a FILE. The caller closes it. Null if memory has run out.
std::FILE* openStream(ReadFunction read);

/// Waits until what was written to the file is on the disk. After a failure, errno has the reason.
bool syncToDisk(int handle);

/// Whether the other end of a terminal or serial port has gone, as when a USB device is unplugged.
bool hasHungUp(int handle);

/// Exceeding the file size limit then gives a write error, like a full disk, instead of ending the process.
void ignoreFileSizeSignal();

/// From now on Ctrl+C, a hang-up and a request to terminate do not end the process, but raise
/// interruptCount(). Nor does a closed pipe end it.
void countInterrupts();
int interruptCount();

/// The running program, with links resolved. Unlike Qt's function, it works before there is an application.
std::filesystem::path programPath();

}  // namespace ems::posix
