#pragma once

#include "core/base/bytes/bytes.h"
#include "core/base/bytes/limits.h"
#include "core/base/problems/problem.h"

#include <QByteArray>
#include <QString>
#include <QStringConverter>

class QFileDevice;

namespace ems {

namespace problem {
constexpr ProblemKind kFileTooLarge{"file-too-large", Severity::Error, "",
                                    say("Problem", "The file is larger than the limit of %1 MB.")};
}

inline ByteSpan asBytes(const QByteArray& bytes) {
    return asBytes(std::string_view(bytes.constData(), bytes.size()));
}

inline QByteArray toByteArray(ByteSpan bytes) {
    return {reinterpret_cast<const char*>(bytes.data()), static_cast<qsizetype>(bytes.size())};
}

/// A user's path as Qt needs it: Qt takes a name that starts with a colon for one of the program's resources.
/// Ours all start with ":/".
QString diskPath(const QString& path);

/// The whole of a file, or of standard input for "-". One larger than `limit` is refused.
Result<QByteArray> readFile(const QString& path, std::size_t limit = limits::kFileBytes);

/// Replaces the file in one step: after a failure the old one is still whole.
Result<void> writeFile(const QString& path, ByteSpan contents);

/// The two steps of writing to an open file, each with the system's reason where it fails. Finishing commits
/// a QSaveFile once all is on the disk.
std::expected<void, QString> writeTo(QFileDevice& file, std::string_view octets);
std::expected<void, QString> finishWriting(QFileDevice& file);

/// Sets the problem's file name, unless it has one.
Problem inFile(Problem problem, const QString& path);

/// Runs `job`, which takes a list for its notes, and sets the file name in those and in its error.
auto withFileName(const QString& path, Problems& notes, const auto& job) {
    Problems found;
    auto result = job(found);
    for (Problem& note : found)
        notes.push_back(inFile(std::move(note), path));
    return result ? std::move(result) : fail(inFile(std::move(result.error()), path));
}

/// In lower case, without the dot.
QString suffixOf(const QString& path);

struct DecodedText {
    std::string utf8;  ///< Without a byte-order mark; line ends are as they were.
    bool wasWindows1252 = false;
};

/// Reads text as people save it: UTF-8, or UTF-16 with or without a byte-order mark, else Windows-1252.
DecodedText decodeText(const QByteArray& bytes);

/// The first octets of a file as text, to tell its format by.
QString leadingText(const QByteArray& bytes, qsizetype octets = 4096);

/// Detects UTF-16 without a byte-order mark, whatever script it starts in: at least half of its first code
/// units must be ASCII or Latin-1, and so have a zero byte on the same side.
std::optional<QStringConverter::Encoding> detectUtf16WithoutBom(std::string_view text);

}  // namespace ems
