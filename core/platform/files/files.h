#pragma once

#include "core/base/bytes/bytes.h"
#include "core/base/bytes/limits.h"
#include "core/base/problems/problem.h"

#include <QByteArray>
#include <QString>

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

enum class TextEncoding : std::uint8_t { Utf8, Utf16, Utf32, Windows1252 };

struct DecodedText {
    std::string utf8;  ///< Without a byte-order mark; line ends are as they were.
    TextEncoding encoding = TextEncoding::Utf8;
};

/// Reads text as people save it: UTF-8, or UTF-16 with or without a byte-order mark, else Windows-1252.
DecodedText decodeText(const QByteArray& bytes);

}  // namespace ems
