#pragma once

#include "core/document/snapshot/presentation.h"
#include "widgets/panes/logs/message_model.h"

/// The slow part of opening, which runs off the UI thread.
namespace ems::ui {

struct Opened;

/// Reads a file or a text, and can do so again with other hints.
using Opener = std::function<Opened(const ReadHints&, const ReadProgress&)>;

struct Opened {
    /// A document, the first message of some PDUs, or nothing after an error.
    std::variant<std::monostate, Message, PresentationPtr> contents;
    LogPtr log;              ///< Where there is enough for a list.
    Problems problems;       ///< Those that the list does not show.
    QByteArray fingerprint;  ///< Of a document's file.

    /// The real paths of the files that a document names outside its folder. They were not read, which is an
    /// error; `withOutsideFiles` opens the same document with exactly these allowed.
    QStringList outsideFiles;
    Opener withOutsideFiles;
};

Opener fileOpener(const QString& path);
Opener textOpener(const QString& text);

/// The PDUs of a message of the log in the order that they came, duplicates included.
PresentationPtr openMessage(const LogIndex& log, std::size_t message, const ReadHints& hints);

/// A note where openMessage() leaves some out.
Problems hiddenCopiesOf(const LogIndex& log, std::size_t message);

/// A note where the first PDU, with nothing to go by, reads as well in another way.
Problems otherReadingsOf(const Presentation& opened);

}  // namespace ems::ui
