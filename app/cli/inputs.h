#pragma once

#include "app/cli/invocation.h"
#include "core/exchange/input.h"

/// What several commands share in reading their input.
namespace ems::cli {

/// --smsc and --pdu-type.
void addHintOptions(Invocation& call);
ReadHints hintsOf(Invocation& call);

/// Reports what is wrong with the file or its lines.
std::optional<Inbox> openPdus(Invocation& call, const QString& path, const ReadHints& hints);

/// Reports the problems of the document and of its plan, and gives nothing after an error.
std::optional<Plan> planDocument(Invocation& call, const Document& document, const QString& path);

}  // namespace ems::cli
