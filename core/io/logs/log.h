#pragma once

#include "core/sms/reassembly/reassembler.h"

class QIODevice;
class QString;

/// Reading logs and captures of PDUs as a stream (docs/captures.md).
namespace ems {

namespace problem {
constexpr ProblemKind kReadingCancelled{"cancelled", Severity::Error, "",
                                        say("Problem", "Reading was cancelled.")};
}

/// Both are optional, and are called on the reading thread once for each block of 64 kB.
struct ReadProgress {
    /// In bytes; `total` is 0 for a pipe.
    std::function<void(std::size_t done, std::size_t total)> onProgress;
    std::function<bool()> cancelled;
};

/// Receives the contents of a log, in order.
struct LogSink {
    std::function<void(RawPdu)> pdu;
    std::function<void(Problem)> problem;  ///< Of a line or packet; reading goes on.
};

class BlockSource;

struct LogFormat {
    std::string_view name;
    bool (*matches)(std::string_view head);  ///< Tests the first block of a file.
    void (*read)(BlockSource& source, const LogSink& sink);
};

/// The first format that matches. The last, hex or a modem's log, matches everything.
const LogFormat& logFormatOf(std::string_view head);

/// Opens a file, or standard input for "-".
Result<std::unique_ptr<QIODevice>> openLog(const QString& path);

/// Reads hex, a modem's log, a capture or a Gammu backup, detected from the content. Fails if it cannot
/// continue or finds no PDU; everything before that has been passed to `sink`. Problems have no file name.
Result<void> readLog(QIODevice& device, const LogSink& sink, const ReadProgress& progress = {});

}  // namespace ems
