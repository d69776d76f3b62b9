#pragma once

#include "app/cli/invocation.h"
#include "core/capture/in_order.h"
#include "core/capture/log.h"
#include "core/capture/loose_parts.h"

namespace ems::cli {

/// What commands share that go through a log: its arguments, its reading, and output in the log's order.
class PduStream {
public:
    explicit PduStream(Invocation& call);

    /// Adds PDUS, the hints, a header and body given apart, and -o; then is like Invocation::parse().
    std::optional<Exit> parse(const QString& summary);

    const ReadHints& hints() const { return m_hints; }

    /// Writes what `textOf` gives for each message, and its problems, in order of first appearance.
    Exit runByMessage(const std::function<std::string(const Received&)>& textOf);

    /// The handlers must put() once for each PDU.
    Exit run(Grouper::Handlers handlers);
    void put(std::size_t index, std::string text = {}, std::span<const Problem> problems = {});

private:
    Result<void> read(const LogSink& sink);

    Invocation& m_call;
    QString m_path;
    ReadHints m_hints;
    std::vector<Result<LooseParts>> m_loose;
    InOrder m_output;
    std::optional<Problem> m_outputFailure;
};

}  // namespace ems::cli
