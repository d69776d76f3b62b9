#pragma once

#include "core/io/json/document.h"
#include "core/io/logs/pdu_list.h"

#include <QIODevice>

/// Opening what the user names. Problems come back with the file's name in them.
namespace ems {

using Input = std::variant<Document, PduList>;

/// A document, or a log that is open and still unread: for readLog() or indexLog().
using StreamedInput = std::variant<Document, std::unique_ptr<QIODevice>>;

/// The octets of a document, or a log that is open and still unread.
using UnparsedInput = std::variant<QByteArray, std::unique_ptr<QIODevice>>;

/// Whichever the file is; "-" is standard input.
Result<UnparsedInput> openUnparsed(const QString& path);

/// `contents` are those of the file `path`.
Document parseDocument(const QByteArray& contents, const QString& path, const FileGuard& guard = {});

/// Both steps in one.
Result<StreamedInput> openStreamed(const QString& path);

/// The same, with a log read into memory.
Result<Input> openInput(const QString& path);

/// A file that must be a document; whatever goes wrong is among its problems.
Document openDocument(const QString& path);

}  // namespace ems
