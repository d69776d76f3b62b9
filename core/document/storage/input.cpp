#include "core/document/storage/input.h"

#include "core/base/text/strings.h"
#include "core/io/logs/block_source.h"
#include "core/platform/files/files.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace ems {

namespace {

constexpr ProblemKind kNotDocument{"not-document", Severity::Error, "",
                                   say("Problem", "This is a list of PDUs, not a document.")};

/// Whether JSON has the list that every document has.
bool hasContentList(const std::string& head) {
    static const QRegularExpression contentList(QStringLiteral(R"("content"\s*:\s*\[)"),
                                                QRegularExpression::CaseInsensitiveOption);
    return QString::fromStdString(head).contains(contentList);
}

/// The PDUs in a lesson's steps do not make it a log.
bool looksLikeLesson(const std::string& head, const QString& path) {
    static const QRegularExpression formatThenSteps(
        QStringLiteral(R"(\A\s*\{\s*"format"\s*:\s*\d[^{]*"steps"\s*:\s*\[)"));
    return path.endsWith(u".lesson.json", Qt::CaseInsensitive) ||
           QString::fromStdString(head).contains(formatThenSteps);
}

/// JSON without any PDU also counts as a document, so that its errors are reported as JSON errors. JSON Lines
/// may have their first PDU much later.
bool looksLikeDocument(QIODevice& device, const QString& path) {
    const std::string head = decodeText(device.peek(BlockSource::kBlockBytes)).utf8;
    const std::size_t first = head.find_first_not_of(" \t\r\n");
    // An array of C starts with a brace too, but goes on with a number.
    const bool isObject = first != std::string::npos && head[first] == '{' &&
                          !parseDecimal(trimmed(std::string_view(head).substr(first + 1)).substr(0, 1));
    if (isObject && (hasContentList(head) || looksLikeLesson(head, path)))
        return true;
    const bool isJsonLines = isObject && (head.contains("}\n{") || head.contains("}\r\n{"));
    return (isObject || path.endsWith(u".json", Qt::CaseInsensitive)) && !isJsonLines &&
           readPduList(head).pdus.empty();
}

Result<QByteArray> readAll(QIODevice& device) {
    const ReadProgress noProgress;
    BlockSource source(device, noProgress, limits::kFileBytes);
    QByteArray contents;
    while (!source.peek().empty())
        contents.append(source.take());
    return source.failure() ? Result<QByteArray>(fail(*source.failure())) : contents;
}

void addFileName(Problems& problems, const QString& path) {
    for (Problem& problem : problems)
        problem = inFile(std::move(problem), path);
}

ParsedDocument documentFrom(const DecodedText& text, const QString& path, const FileGuard& guard = {}) {
    ParsedDocument document = readDocument(text.utf8, QFileInfo(diskPath(path)).path(), guard);
    if (text.wasWindows1252)
        document.problems.insert(document.problems.begin(), problem::kLegacyEncoding());
    addFileName(document.problems, path);
    return document;
}

}  // namespace

Result<UnparsedInput> openUnparsed(const QString& path, const LogOptions& options) {
    auto device = openLog(path);
    if (!device)
        return fail(device.error());
    if (options.form || !looksLikeDocument(**device, path))
        return std::move(*device);
    const auto contents = readAll(**device);
    if (!contents)
        return fail(inFile(contents.error(), path));
    return *contents;
}

ParsedDocument parseDocument(const QByteArray& contents, const QString& path, const FileGuard& guard) {
    return documentFrom(decodeText(contents), path, guard);
}

Result<StreamedInput> openStreamed(const QString& path, const LogOptions& options) {
    auto input = openUnparsed(path, options);
    if (!input)
        return fail(input.error());
    if (const auto* contents = std::get_if<QByteArray>(&*input))
        return parseDocument(*contents, path);
    return std::move(std::get<std::unique_ptr<QIODevice>>(*input));
}

ParsedDocument openDocument(const QString& path) {
    const auto contents = readFile(path);
    if (!contents)
        return {.problems = {contents.error()}};
    const DecodedText text = decodeText(*contents);
    if (!text.utf8.contains('{') && !readPduList(asText(asBytes(*contents))).pdus.empty())
        return {.problems = {inFile(kNotDocument(), path)}};
    return documentFrom(text, path);
}

}  // namespace ems
