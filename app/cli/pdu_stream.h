#pragma once

#include "app/cli/invocation.h"
#include "app/cli/log_pipeline.h"
#include "core/document/storage/input.h"
#include "core/io/logs/loose_parts.h"

namespace ems::cli {

/// What commands share that go through a log: its arguments, its reading, and output in the log's order.
class PduStream {
public:
    enum class Documents : bool { Refused, Accepted };
    /// A check needs the field trees, and words the problems itself.
    enum class Reading : bool { Plain, ForCheck };

    explicit PduStream(Invocation& call, Documents documents = Documents::Refused);

    /// Adds PDUS, the hints, a header and body given apart, and -o; then is like Invocation::parse().
    std::optional<Exit> parse(const QString& summary);

    const ReadHints& hints() const { return m_hints; }

    /// Null unless the file is a document.
    const Document* document();

    /// Writes what `textOf` gives for each message, and its problems, in order of first appearance. It is
    /// called on several threads at once.
    Exit runByMessage(const std::function<std::string(const Received&)>& textOf,
                      Reading reading = Reading::Plain);

    Exit run(LogPipeline::Handlers handlers);

private:
    const Result<StreamedInput>& input();
    Result<void> read(LogPipeline& pipeline);

    Invocation& m_call;
    Documents m_documents;
    QString m_path;
    std::optional<Result<StreamedInput>> m_input;
    ReadHints m_hints;
    std::vector<Result<LooseParts>> m_loose;
};

}  // namespace ems::cli
