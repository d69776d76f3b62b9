#include "app/cli/commands.h"
#include "app/cli/inputs.h"

namespace ems::cli {

Exit decode(Invocation& call, const QString& summary) {
    call.addOperand("PDUS", Invocation::tr("A file with one PDU a line, or - for standard input."));
    addHintOptions(call);
    call.addOutputOption();
    if (const auto exit = call.parse(summary, 1))
        return *exit;
    const ReadHints hints = hintsOf(call);
    if (call.misused())
        return Exit::Usage;

    const QString path = call.operands().front();
    if (const auto inbox = openPdus(call, path, hints)) {
        for (const PartGroup& group : inbox->groups()) {
            const Received received = inbox->message(group);
            call.report(received.problems, path);
            if (received.readable())
                call.write(writeDocumentLine(received) + '\n');
        }
    }
    return call.finish();
}

}  // namespace ems::cli
