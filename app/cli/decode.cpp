#include "app/cli/commands.h"
#include "app/cli/pdu_stream.h"
#include "core/analysis/overview/senders_cuts.h"
#include "core/io/json/document.h"
#include "core/io/json/problem_json.h"

namespace ems::cli {

ExitCode decode(Invocation& invocation, const QString& summary) {
    PduStream stream(invocation);
    invocation.addOption("keep-cuts", Invocation::tr("Mark the sender's cuts, so that encoding keeps them."));
    invocation.addOption("bad-lines",
                         Invocation::tr("Also write a line of JSON for each line that cannot be read."));
    if (const auto exit = stream.parse(summary))
        return *exit;
    if (invocation.has("bad-lines"))
        stream.writeBadLinesAs([](const Problem& problem) {
            return jsonObject([&](JsonWriter& out) {
                       out.putIfSet("line", problem.place.line);
                       putProblems(out, "problems", {&problem, 1});
                   }) +
                   '\n';
        });
    const bool keepCuts = invocation.has("keep-cuts");
    const auto documentLine = [keepCuts](const DecodedMessage& decoded) {
        if (!decoded.readable())
            return std::string();
        if (!keepCuts)
            return writeDocumentLine(decoded) + '\n';
        DecodedMessage marked = decoded;
        marked.message = withSendersCuts(decoded);
        return writeDocumentLine(marked) + '\n';
    };
    return stream.runPerMessage(documentLine,
                                keepCuts ? PduStream::ReadMode::Explained : PduStream::ReadMode::Plain);
}

}  // namespace ems::cli
