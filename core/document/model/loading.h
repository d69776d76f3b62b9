#pragma once

#include "core/document/snapshot/message_snapshot.h"
#include "core/io/json/document.h"
#include "core/io/logs/log_index.h"

#include <QStringList>

/// The slow part of opening, which runs off the UI thread.
namespace ems::ui {

struct LoadResult;

/// Loads a file or a text. It can be called again with other options.
using Loader = std::function<LoadResult(const LogOptions&, const ReadProgress&)>;

struct LoadResult {
    /// A document, the first message of some PDUs, or nothing after an error.
    std::variant<std::monostate, Message, SnapshotPtr> contents;
    std::shared_ptr<const LogIndex> log;  ///< Set if there is enough to show a message list.
    Problems problems;                    ///< Those that the list does not show.
    QByteArray fingerprint;               ///< Set for a document file.

    /// The canonical paths of the files that a document references outside its folder. They were not read,
    /// which is an error; `withOutsideFiles` loads the same document with exactly these files allowed.
    QStringList outsideFiles;
    Loader withOutsideFiles;
    bool wasLog = false;  ///< It was searched for PDUs, with or without success.
};

struct LoadSource {
    Loader loader;
    QString path;  ///< Empty unless it is a file.
    QString title;
    LogOptions options;
};

LoadResult loadResultOf(ParsedDocument document);

Loader fileLoader(const QString& path);
Loader textLoader(const QString& text);
/// Gives the PDUs as they are, in their order. There must be at least one.
Loader pduLoader(PduSequence pdus);
LoadSource fileSource(const QString& path);

/// Whether a valid PDU stands near the start of `text`. Quick for a text of any length.
bool looksLikePdus(const QString& text);

/// The PDUs of a message of the log in the order that they came, duplicates included.
SnapshotPtr openMessage(const LogIndex& log, std::size_t message, const DecodeOptions& decodeOptions);

/// What the notice bar says of a message of a log, so that a likely mistake is seen in every layout.
Problems notesOnOpened(const LogIndex& log, std::size_t message, const MessageSnapshot& opened);

/// Returns a note if the first PDU has no options or metadata to guide decoding, and is also valid when
/// decoded another way.
Problems ambiguousDecodingNote(const MessageSnapshot& loaded);

}  // namespace ems::ui
