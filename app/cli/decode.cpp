#include "app/cli/commands.h"
#include "app/cli/pdu_stream.h"
#include "core/analysis/overview/senders_cuts.h"
#include "core/io/json/document.h"

namespace ems::cli {

ExitCode decode(Invocation& invocation, const QString& summary) {
    PduStream stream(invocation);
    invocation.addOption("keep-cuts", Invocation::tr("Mark the sender's cuts, so that encoding keeps them."));
    if (const auto exit = stream.parse(summary))
        return *exit;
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
