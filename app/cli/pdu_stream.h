#pragma once

#include "app/cli/invocation.h"
#include "app/cli/log_pipeline.h"
#include "core/document/storage/input.h"
#include "core/io/logs/user_data_parts.h"

namespace ems::cli {

/// Shared by the commands that process a log: parses their arguments, reads the log and writes output in the
/// log's order.
class PduStream {
public:
    enum class DocumentPolicy : bool { Refused, Accepted };
    /// Explained builds the field trees. ForCheck does too, and leaves reporting the problems to the caller.
    enum class ReadMode : std::uint8_t { Plain, Explained, ForCheck };

    explicit PduStream(Invocation& invocation, DocumentPolicy documentPolicy = DocumentPolicy::Refused);

    /// Adds PDUS, the decode options, the options for a separate header and body, and -o; then calls
    /// Invocation::parse().
    std::optional<ExitCode> parse(const QString& summary);

    const DecodeOptions& decodeOptions() const { return m_logOptions.decodeOptions; }

    /// For a command with several files: moves on to this one. The runs then neither finish
    /// nor discard the output.
    void selectFile(const QString& path);

    /// Null unless the file is a document.
    const ParsedDocument* document();

    /// Also writes each warning and error about a line, a packet or the whole file to the output, in its
    /// place.
    void writeBadLinesAs(LogPipeline::ProblemFormatter format) { m_formatBadLine = std::move(format); }

    /// Writes the result of `formatMessage` and the problems for each message, in order of first appearance.
    /// `formatMessage` is called on several threads at once.
    ExitCode runPerMessage(const std::function<std::string(const DecodedMessage&)>& formatMessage,
                           ReadMode readMode = ReadMode::Plain);

    ExitCode run(LogPipeline::Handlers handlers);

private:
    const Result<StreamedInput>& input();
    Result<void> read(LogPipeline& pipeline);

    Invocation& m_invocation;
    DocumentPolicy m_documentPolicy;
    QString m_path;
    bool m_oneOfSeveral = false;
    std::optional<Result<StreamedInput>> m_input;
    LogOptions m_logOptions;
    LogPipeline::ProblemFormatter m_formatBadLine;
    std::vector<Result<UserDataParts>> m_userDataParts;
};

}  // namespace ems::cli
