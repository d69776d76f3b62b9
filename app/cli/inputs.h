#pragma once

#include "app/cli/invocation.h"
#include "core/document/storage/input.h"

/// What several commands share in reading their input.
namespace ems::cli {

/// --smsc and --pdu-type.
void addHintOptions(Invocation& call);
ReadHints hintsOf(Invocation& call);

/// DOC or --text, and the options that override a document.
void addDocumentOptions(Invocation& call);
/// Nothing after wrong usage.
std::optional<Document> documentOf(Invocation& call);

/// Reports the problems of the document and of its plan, and gives nothing after an error.
std::optional<Plan> planDocument(Invocation& call, const Document& document, const QString& path);

}  // namespace ems::cli
