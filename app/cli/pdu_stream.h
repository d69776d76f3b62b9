#pragma once

#include "app/cli/invocation.h"
#include "core/capture/in_order.h"
#include "core/capture/log.h"
#include "core/capture/loose_parts.h"
#include "core/exchange/input.h"

#include <atomic>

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

    /// Writes what `textOf` gives for each message, and its problems, in order of first appearance.
    Exit runByMessage(const std::function<std::string(const Received&)>& textOf,
                      Reading reading = Reading::Plain);

    /// The handlers run on a second thread, and must put() once for each PDU.
    Exit run(Grouper::Handlers handlers);
    void put(std::size_t index, std::string text = {}, std::span<const Problem> problems = {});

private:
    const Result<StreamedInput>& input();
    Result<void> read(const LogSink& sink);

    Invocation& m_call;
    Documents m_documents;
    QString m_path;
    std::optional<Result<StreamedInput>> m_input;
    ReadHints m_hints;
    std::vector<Result<LooseParts>> m_loose;
    InOrder m_output;
    std::optional<Problem> m_outputFailure;
    std::atomic<bool> m_abandoned = false;  ///< Tells the reading thread of that failure.
};

}  // namespace ems::cli
