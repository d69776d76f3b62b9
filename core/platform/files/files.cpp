#include "core/platform/files/files.h"

#include "core/base/text/unicode.h"
#include "core/platform/system/posix.h"

#include <QFile>
#include <QFileInfo>
#include <QSaveFile>
#include <QStringDecoder>

#include <array>
#include <cerrno>
#include <cstdio>

namespace ems {

namespace {

constexpr ProblemKind kCannotRead{"cannot-read", Severity::Error, "",
                                  say("Problem", "Cannot read the file: %1.")};
constexpr ProblemKind kCannotWrite{"cannot-write", Severity::Error, "",
                                   say("Problem", "Cannot write the file: %1.")};

/// UTF-16 without a byte-order mark is detected by the zero bytes of its ASCII characters.
std::optional<QStringConverter::Encoding> unicodeEncodingOf(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return marked;
    if (const auto unmarked = detectUtf16WithoutBom(asText(asBytes(bytes))))
        return unmarked;
    if (bytes.size() < 2 || bytes.size() % 2 != 0 || (bytes[0] == '\0') == (bytes[1] == '\0'))
        return std::nullopt;
    return bytes[0] == '\0' ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
}

/// Where the disk fills up in the middle of a write, Qt only says "Unknown error".
std::unexpected<QString> writeError(const QFileDevice& file) {
    const int code = errno;
    return std::unexpected(code != 0 ? qt_error_string(code) : file.errorString());
}

}  // namespace

QString diskPath(const QString& path) {
    return path.startsWith(u':') && !path.startsWith(u":/") ? QStringLiteral("./") + path : path;
}

Result<QByteArray> readFile(const QString& path, std::size_t limit) {
    QFile file(diskPath(path));
    if (!(path == u"-" ? file.open(stdin, QIODevice::ReadOnly) : file.open(QIODevice::ReadOnly)))
        return fail(inFile(kCannotRead(file.errorString().toStdString()), path));

    // Pipes and devices have no size, so the limit is also held while reading.
    const auto fits = [limit](qint64 size) { return static_cast<std::size_t>(size) <= limit; };
    QByteArray contents;
    while (fits(file.size()) && fits(contents.size())) {
        const QByteArray block = file.read(1 << 20);
        if (file.error() != QFileDevice::NoError)
            return fail(inFile(kCannotRead(file.errorString().toStdString()), path));
        if (block.isEmpty())
            return contents;
        contents += block;
    }
    return fail(inFile(problem::kFileTooLarge(limit >> 20), path));
}

Result<void> writeFile(const QString& path, ByteSpan contents) {
    // A device or a pipe cannot be replaced, only written to.
    const QFileInfo target(diskPath(path));
    const bool special = target.exists() && !target.isFile() && !target.isDir();
    QFile direct(diskPath(path));
    QSaveFile atomic(diskPath(path));
    QFileDevice& file = special ? static_cast<QFileDevice&>(direct) : atomic;

    auto written = file.open(QIODevice::WriteOnly) ? writeTo(file, asText(contents))
                                                   : std::unexpected(file.errorString());
    if (written)
        written = finishWriting(file);
    if (!written)
        return fail(inFile(kCannotWrite(written.error().toStdString()), path));
    return {};
}

std::expected<void, QString> writeTo(QFileDevice& file, std::string_view octets) {
    errno = 0;
    if (file.write(QByteArray::fromRawData(octets.data(), static_cast<qsizetype>(octets.size()))) !=
        std::ssize(octets))
        return writeError(file);
    return {};
}

/// QSaveFile would commit even when the sync fails, which is how some file systems report a full disk.
std::expected<void, QString> finishWriting(QFileDevice& file) {
    auto* replacement = qobject_cast<QSaveFile*>(&file);
    errno = 0;
    if (!file.flush() || (replacement && !posix::syncToDisk(file.handle())))
        return writeError(file);
    if (replacement && !replacement->commit())
        return std::unexpected(file.errorString());
    return {};
}

Problem inFile(Problem problem, const QString& path) {
    if (problem.place.file.empty())
        problem.place.file = path == u"-" ? "<stdin>" : path.toStdString();
    return problem;
}

QString suffixOf(const QString& path) {
    return QFileInfo(path).suffix().toLower();
}

DecodedText decodeText(const QByteArray& bytes) {
    const auto encoding = unicodeEncodingOf(bytes);
    if (encoding && encoding != QStringConverter::Utf8)
        return {QString(QStringDecoder(*encoding)(bytes)).toStdString()};
    const QByteArray text = encoding ? bytes.mid(3) : bytes;
    if (isUtf8(asText(asBytes(text))))
        return {text.toStdString()};
    return {fromWindows1252(asText(asBytes(text))), true};
}

QString leadingText(const QByteArray& bytes, qsizetype octets) {
    return QString::fromStdString(decodeText(bytes.left(octets)).utf8);
}

std::optional<QStringConverter::Encoding> detectUtf16WithoutBom(std::string_view text) {
    constexpr std::size_t kMinUnits = 8;
    constexpr std::size_t kMaxUnits = 2048;
    const std::size_t units = std::min(text.size() / 2, kMaxUnits);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t at = 0; at < 2 * units; at += 2)
        if ((text[at] == 0) != (text[at + 1] == 0))
            ++zeros[text[at] == 0 ? 0 : 1];
    if (units < kMinUnits || 2 * std::max(zeros[0], zeros[1]) < units)
        return std::nullopt;
    return zeros[0] > zeros[1] ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
}

}  // namespace ems
