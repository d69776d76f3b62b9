#pragma once

#include "core/io/json/document.h"
#include "core/io/logs/pdu_list.h"

#include <QIODevice>

/// Opens the input files that the user names. Problems include the file name.
namespace ems {

namespace problem {
constexpr ProblemKind kLegacyEncoding{"legacy-encoding", Severity::Warning, "",
                                      say("Problem", "The file is not UTF-8; it was read as Windows-1252.")};
}

/// A document, or a log that is open and still unread: for readLog() or a LogIndex.
using StreamedInput = std::variant<ParsedDocument, std::unique_ptr<QIODevice>>;

/// The octets of a document, or a log that is open and still unread.
using UnparsedInput = std::variant<QByteArray, std::unique_ptr<QIODevice>>;

/// Detects whether the file is a document or a log, unless `options` name its form; "-" is standard input.
Result<UnparsedInput> openUnparsed(const QString& path, const LogOptions& options = {});

/// `contents` are those of the file `path`.
ParsedDocument parseDocument(const QByteArray& contents, const QString& path, const FileGuard& guard = {});

/// openUnparsed(), followed by parseDocument() for a document.
Result<StreamedInput> openStreamed(const QString& path, const LogOptions& options = {});

/// A file that must be a document; whatever goes wrong is among its problems.
ParsedDocument openDocument(const QString& path);

}  // namespace ems
