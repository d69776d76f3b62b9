#pragma once

#include "core/sms/reassembly/reassembler.h"

class QIODevice;
class QString;

/// Reading logs and captures of PDUs as a stream (docs/captures.md).
namespace ems {

namespace problem {
constexpr ProblemKind kReadingCancelled{"cancelled", Severity::Error, "",
                                        say("Problem", "Reading was cancelled.")};
constexpr ProblemKind kFormRecognised{"form", Severity::Note, "", say("Problem", "Recognised form: %1.")};
constexpr ProblemKind kNoPdus{
    "no-pdus", Severity::Error, "",
    say("Problem", "No PDU was found: the file holds none, or its form is unknown.")};
}  // namespace problem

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
    /// Optional. A modem has sent the last PDU with this TP-MR, in place of the one that it was given.
    std::function<void(std::uint8_t)> assignedReference;
};

struct LogForm;

/// What the user says about a log. Anything unset is recognised from the contents.
struct LogOptions {
    DecodeOptions decodeOptions;
    const LogForm* form = nullptr;  ///< One of logForms().
    bool simRecords = false;        ///< Each PDU has a record's status before it.

    /// Whether the user has said what the octets are.
    bool fixesLayout() const {
        return simRecords || decodeOptions.wrapper || decodeOptions.type || decodeOptions.smsc;
    }
};

/// Adds a program's own sentence on how to choose the form, if the problem is about which form a file has.
Problem withHintOnForms(Problem problem, const SourceText& hint);

/// Opens a file, or standard input for "-".
Result<std::unique_ptr<QIODevice>> openLog(const QString& path);

/// Reads a file in any of logForms(). Fails if it cannot continue or finds no PDU; everything before that has
/// been passed to `sink`. Problems have no file name.
Result<void> readLog(QIODevice& device, const LogSink& sink, const ReadProgress& progress = {},
                     const LogOptions& options = {});

}  // namespace ems
