#pragma once

#include "core/document/snapshot/message_snapshot.h"

#include <QByteArray>
#include <QString>

/// The slow part of saving, which runs off the UI thread.
namespace ems::ui {

constexpr ProblemKind kChangedOnDisk{"changed-on-disk", Severity::Error, "",
                                     say("Problem", "The file was changed outside this window.")};

/// A file as it was last read or written here.
struct KnownFile {
    QString path;
    QByteArray fingerprint;  ///< Empty where the user has agreed to replace whatever it holds.
};

/// A hash of the contents. The modification time is unreliable, since copying and synchronising may keep or
/// change it.
QByteArray fingerprintOf(ByteSpan contents);

/// The PDUs in their order of arrival, one a line.
std::string toHexLines(const MessageSnapshot& snapshot);

/// Leaves the file as it is after any failure, and when it no longer matches its fingerprint.
Result<KnownFile> replaceFile(const KnownFile& file, ByteSpan contents);

}  // namespace ems::ui
