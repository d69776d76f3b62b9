#include "app/cli/commands.h"
#include "app/cli/pdu_stream.h"
#include "core/io/json/document.h"

namespace ems::cli {

Exit decode(Invocation& call, const QString& summary) {
    PduStream stream(call);
    if (const auto exit = stream.parse(summary))
        return *exit;
    return stream.runByMessage([](const Received& received) {
        return received.readable() ? writeDocumentLine(received) + '\n' : std::string();
    });
}

}  // namespace ems::cli
