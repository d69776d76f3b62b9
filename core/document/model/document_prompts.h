#pragma once

#include "core/io/logs/log.h"

#include <QStringList>

namespace ems::ui {

/// The message is saved as a document, and manually edited PDUs as hex.
enum class SavedPart : bool { Message, Pdus };
enum class SaveAnswer : std::uint8_t { Save, Discard, Cancel };
enum class ConflictAnswer : std::uint8_t { SaveAs, Overwrite, Cancel };

/// What a MessageDocument needs from its user. The defaults discard, overwrite and embed nothing.
struct DocumentPrompts {
    std::function<SaveAnswer(SavedPart)> askToSave = [](SavedPart) { return SaveAnswer::Cancel; };
    /// An empty path cancels. A file that exists is replaced without a further question.
    std::function<QString(SavedPart)> askPath = [](SavedPart) { return QString(); };
    /// The file was changed by someone else.
    std::function<ConflictAnswer(const QString& path)> askAboutConflict = [](const QString&) {
        return ConflictAnswer::Cancel;
    };
    /// `files` lie outside the folder of the document that names them.
    std::function<bool(const QString& title, const QStringList& files)> askToEmbed =
        [](const QString&, const QStringList&) { return false; };
    /// Called when reading starts; MessageDocument::readingEnded() follows.
    std::function<ReadProgress(const QString& title)> showProgress = [](const QString&) {
        return ReadProgress{};
    };
};

}  // namespace ems::ui
