#include "app/cli/commands.h"
#include "app/cli/pdu_stream.h"
#include "core/io/json/document.h"

namespace ems::cli {

ExitCode decode(Invocation& invocation, const QString& summary) {
    PduStream stream(invocation);
    if (const auto exit = stream.parse(summary))
        return *exit;
    return stream.runPerMessage([](const DecodedMessage& decoded) {
        return decoded.readable() ? writeDocumentLine(decoded) + '\n' : std::string();
    });
}

}  // namespace ems::cli
