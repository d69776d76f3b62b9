#pragma once

#include "core/sms/reassembly/inbox.h"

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
    std::function<void(std::size_t done, std::size_t total)> advanced;
    std::function<bool()> cancelled;
};

/// Takes what a log holds, in its order.
struct LogSink {
    std::function<void(RawPdu)> pdu;
    std::function<void(Problem)> problem;  ///< Of a line or packet; reading goes on.
};

/// Opens a file, or standard input for "-".
Result<std::unique_ptr<QIODevice>> openLog(const QString& path);

/// Reads hex, a modem's log, a capture or a Gammu backup, whichever the content is. Fails when it cannot go
/// on or finds no PDU; what came before has then been handed over. Problems name no file.
Result<void> readLog(QIODevice& device, const LogSink& sink, const ReadProgress& progress = {});

}  // namespace ems
