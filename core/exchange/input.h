#pragma once

#include "core/exchange/document/document.h"
#include "core/exchange/pdu_list.h"

/// Opening what the user names. Problems come back with the file's name in them.
namespace ems {

using Input = std::variant<Document, PduList>;

/// A document or a list of PDUs, whichever the file is; "-" is standard input.
Result<Input> openInput(const QString& path);

/// A file that must be a document; whatever goes wrong is among its problems.
Document openDocument(const QString& path);

}  // namespace ems
