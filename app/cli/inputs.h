#pragma once

#include "app/cli/invocation.h"
#include "core/document/storage/input.h"
#include "core/io/pdu_export/export_formats.h"

/// Input handling shared by several commands.
namespace ems::cli {

/// --form, --wrapper, --smsc, --pdu-type and the like.
void addLogOptions(Invocation& invocation);
LogOptions parseLogOptions(Invocation& invocation);
/// One of those options alone.
void addSmppAlphabetOption(Invocation& invocation);
/// Names those options in a problem about the form of a log.
Problem withHintOnOptions(Problem problem);

/// What the options change in a document.
struct DocumentOverrides {
    std::optional<Address> to;
    std::optional<std::size_t> profile;
    std::optional<AlphabetChoice> alphabet;
    std::optional<int> reference;
    std::optional<int> segmentOctets;
    bool cutAtWords = false;

    void applyTo(Message& message) const;
};

/// --text and those options.
void addDocumentOverrides(Invocation& invocation);
/// Returns nothing after a usage error.
std::optional<DocumentOverrides> parseDocumentOverrides(Invocation& invocation);
/// The name of one that is given, or null.
const char* firstDocumentOverride(const Invocation& invocation);
ParsedDocument documentOfText(const Invocation& invocation);

/// DOC or --text, and the options that override a document.
void addDocumentOptions(Invocation& invocation);
/// Returns nothing after a usage error.
std::optional<ParsedDocument> loadDocument(Invocation& invocation);

/// For a document that the window would adapt, which no command but `adapt` does.
void noteIfNotAdapted(Invocation& invocation, const ParsedDocument& document, const QString& path);

/// Reports the problems of the document and of its plan. Returns nothing after an error.
std::optional<Plan> planDocument(Invocation& invocation, const ParsedDocument& document, const QString& path);

/// --from.
void addSenderOption(Invocation& invocation);
std::optional<Address> parseSenderOption(Invocation& invocation);

/// --smpp-style.
void addSmppStyleOption(Invocation& invocation);
SmppStyle parseSmppStyleOption(Invocation& invocation, const PduExportFormat* format);

void addForceOption(Invocation& invocation);
/// As planDocument(), but without --force it also refuses what the conformance check rejects.
std::optional<Plan> planConformingDocument(Invocation& invocation, const ParsedDocument& document,
                                           const QString& path);

}  // namespace ems::cli
