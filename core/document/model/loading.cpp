#include "core/document/model/loading.h"

#include "core/document/model/saving.h"
#include "core/document/storage/input.h"
#include "core/platform/files/files.h"

#include <QBuffer>
#include <QDir>
#include <QFileInfo>

namespace ems::ui {

namespace {

/// The number of problems that the notice bar shows.
constexpr std::size_t kMaxProblemsInNotice = 3;

constexpr ProblemKind kBadLinesListed{
    "bad-lines", Severity::Warning, "",
    say("Problem", "Not every line could be read; choose “Bad lines” above the list.")};
constexpr ProblemKind kAmbiguousDecoding{
    "two-readings", Severity::Note, "",
    say("Problem", "Read as %1, but it could also be %2. You can choose with Experiment > Read As.")};
constexpr ProblemKind kOutsideFolder{
    "outside-folder", Severity::Error, "",
    say("Problem", "“%1” lies outside the document’s folder, and was not read.")};

bool isLineProblem(const Problem& problem) {
    return problem.place.line || !problem.place.key.empty();
}

LoadResult contentsOfLog(const std::shared_ptr<const LogIndex>& log, const DecodeOptions& decodeOptions) {
    if (log->messageCount() == 0)
        return {.problems = log->problems};
    const SnapshotPtr opened = openMessage(*log, 0, decodeOptions);
    LoadResult loaded{.contents = opened};
    if (log->messageCount() > 1 || log->problems.size() > kMaxProblemsInNotice)
        loaded.log = log;
    if (log->problems.size() <= kMaxProblemsInNotice) {
        loaded.problems = log->problems;
    } else {
        loaded.problems = {kBadLinesListed()};
        std::ranges::copy_if(log->problems, std::back_inserter(loaded.problems), std::not_fn(isLineProblem));
    }
    append(loaded.problems, notesOnOpened(*log, 0, *opened));
    return loaded;
}

LoadResult loadLog(QIODevice& device, const LogOptions& options, const ReadProgress& progress) {
    const auto log = std::make_shared<const LogIndex>(device, options, progress);
    LoadResult loaded = contentsOfLog(log, options.decodeOptions);
    loaded.wasLog = true;
    append(loaded.problems, log->formNotes);
    for (Problem& problem : loaded.problems)
        problem =
            withHintOnForms(std::move(problem), say("Problem", "Experiment > Read As chooses the form."));
    return loaded;
}

/// Returns the canonical form of `path` (".." and links resolved) if it is outside the folder of `document`.
std::optional<QString> realPathOutside(const QString& path, const QString& document) {
    const QFileInfo file(path);
    if (!file.exists())
        return std::nullopt;  // Reading the file will report the error.
    const QString real = file.canonicalFilePath();
    // Standard input has no folder, and a pipe no real path.
    const QString folder = document == u"-" ? QString() : QFileInfo(document).dir().canonicalPath();
    if (!folder.isEmpty() && real.startsWith(folder.endsWith(u'/') ? folder : folder + u'/'))
        return std::nullopt;
    return real.isEmpty() ? path : real;
}

LoadResult loadDocumentContents(const QByteArray& contents, const QString& path, const QStringList& allowed) {
    QStringList refused;
    ParsedDocument document =
        parseDocument(contents, path, [&](const QString& referencedPath) -> std::optional<Problem> {
            const auto outside = realPathOutside(referencedPath, path);
            if (!outside || allowed.contains(*outside))
                return std::nullopt;
            refused << *outside;
            return kOutsideFolder(outside->toStdString());
        });
    refused.removeDuplicates();
    LoadResult loaded = loadResultOf(std::move(document));
    loaded.fingerprint = fingerprintOf(asBytes(contents));
    loaded.outsideFiles = refused;
    if (!refused.isEmpty())
        loaded.withOutsideFiles = [contents, path, all = allowed + refused](const auto&...) {
            return loadDocumentContents(contents, path, all);
        };
    return loaded;
}

}  // namespace

LoadResult loadResultOf(ParsedDocument document) {
    if (hasError(document.problems))
        return {.problems = std::move(document.problems)};
    return {.contents = std::move(document.message), .problems = std::move(document.problems)};
}

Loader fileLoader(const QString& path) {
    return [path](const LogOptions& options, const ReadProgress& progress) -> LoadResult {
        auto input = openUnparsed(path, options);
        if (!input)
            return {.problems = {std::move(input.error())}};
        if (const auto* contents = std::get_if<QByteArray>(&*input))
            return loadDocumentContents(*contents, path, {});
        LoadResult loaded = loadLog(*std::get<std::unique_ptr<QIODevice>>(*input), options, progress);
        for (Problem& problem : loaded.problems)
            problem = inFile(std::move(problem), path);
        return loaded;
    };
}

LoadSource fileSource(const QString& path) {
    return {.loader = fileLoader(path), .path = path, .title = QFileInfo(path).fileName()};
}

Loader pduLoader(PduSequence pdus) {
    return [shared = std::make_shared<const PduSequence>(std::move(pdus))](const auto&...) {
        return LoadResult{.contents = makeSnapshot(shared)};
    };
}

bool looksLikePdus(const QString& text) {
    constexpr qsizetype kSampleLength = 16'384;
    // The submit and deliver reports have no address, and match nearly any number.
    return std::ranges::any_of(readPduList(text.left(kSampleLength).toStdString()).pdus,
                               [](const RawPdu& raw) {
                                   const DecodedPdu decoded = readRawPdu(raw, {}, Explain::No);
                                   return decoded.pdu && !hasError(decoded.problems) &&
                                          (traitsOf(decoded.type).hasAddress || !isTpdu(decoded.type));
                               });
}

Loader textLoader(const QString& text) {
    return [utf8 = text.toUtf8()](const LogOptions& options, const ReadProgress& progress) {
        QBuffer buffer;
        buffer.setData(utf8);
        buffer.open(QIODevice::ReadOnly);
        return loadLog(buffer, options, progress);
    };
}

SnapshotPtr openMessage(const LogIndex& log, std::size_t message, const DecodeOptions& decodeOptions) {
    return makeSnapshot(
        std::make_shared<const PduSequence>(pduSequenceOf(log.pdusWithBrokenParts(message), decodeOptions)));
}

Problems notesOnOpened(const LogIndex& log, std::size_t message, const MessageSnapshot& opened) {
    Problems notes;
    std::ranges::copy_if(opened.problems, std::back_inserter(notes), isDiagnosis);
    append(notes, log.notesOn(message));
    return notes;
}

Problems ambiguousDecodingNote(const MessageSnapshot& loaded) {
    const EditablePdu& first = loaded.pdus->front();
    const DecodedPdu& decoded = loaded.pdu(loaded.arrivalOrder.front());
    if (first.decodeOptions.type || first.raw.metadata.smsc || decoded.wrapping || !decoded.pdu ||
        !decoded.problems.empty())
        return {};
    const DecodeOptions usedOptions{.smsc = decoded.hasSmsc, .type = decoded.type};
    // The submit and deliver reports have no address, and match nearly any octets.
    for (const auto& [decodeOptions, problems] : possibleInterpretations(decoded.octets))
        if (problems.empty() && decodeOptions.type && traitsOf(*decodeOptions.type).hasAddress &&
            (decodeOptions.smsc != usedOptions.smsc || decodeOptions.type != usedOptions.type))
            return {kAmbiguousDecoding(describe(usedOptions), describe(decodeOptions))};
    return {};
}

}  // namespace ems::ui
