#include "app/composer/opening.h"

#include "app/composer/saving.h"
#include "core/document/storage/input.h"
#include "core/platform/files/files.h"

#include <QBuffer>
#include <QDir>
#include <QFileInfo>

namespace ems::ui {

namespace {

/// As many as a notice shows.
constexpr std::size_t kFewProblems = 3;

constexpr ProblemKind kBadLinesListed{
    "bad-lines", Severity::Warning, "",
    say("Problem", "Not every line could be read; choose “Bad lines” above the list.")};
constexpr ProblemKind kTwoReadings{
    "two-readings", Severity::Note, "",
    say("Problem", "Read as %1; it also fits %2. Experiment > Read As settles it.")};
constexpr ProblemKind kCopiesHidden{"duplicate-parts", Severity::Note, "",
                                    sayN("Problem", "%n more duplicate(s) are not shown or handed on.")};
constexpr ProblemKind kOutsideFolder{
    "outside-folder", Severity::Error, "",
    say("Problem", "“%1” lies outside the document’s folder, and was not read.")};

bool isOfLine(const Problem& problem) {
    return problem.place.line || !problem.place.key.empty();
}

Opened openLogIn(QIODevice& device, const ReadHints& hints, const ReadProgress& progress) {
    auto log = std::make_shared<const LogIndex>(indexLog(device, hints, progress));
    if (log->messages.empty())
        return {.problems = log->problems};
    Opened opened{.contents = openMessage(*log, 0, hints)};
    if (log->messages.size() > 1 || log->problems.size() > kFewProblems)
        opened.log = log;
    if (log->problems.size() <= kFewProblems) {
        opened.problems = log->problems;
    } else {
        opened.problems = {kBadLinesListed()};
        std::ranges::copy_if(log->problems, std::back_inserter(opened.problems), std::not_fn(isOfLine));
    }
    append(opened.problems, hiddenCopiesOf(*log, 0));
    return opened;
}

/// Where `path` really leads, with ".." and links followed, unless that is within the folder of `document`.
std::optional<QString> realPathOutside(const QString& path, const QString& document) {
    const QFileInfo file(path);
    if (!file.exists())
        return std::nullopt;  // Reading will say so.
    const QString real = file.canonicalFilePath();
    // Standard input has no folder, and a pipe no real path.
    const QString folder = document == u"-" ? QString() : QFileInfo(document).dir().canonicalPath();
    if (!folder.isEmpty() && real.startsWith(folder.endsWith(u'/') ? folder : folder + u'/'))
        return std::nullopt;
    return real.isEmpty() ? path : real;
}

Opened openDocumentIn(const QByteArray& contents, const QString& path, const QStringList& allowed) {
    QStringList refused;
    Document document = parseDocument(contents, path, [&](const QString& named) -> std::optional<Problem> {
        const auto outside = realPathOutside(named, path);
        if (!outside || allowed.contains(*outside))
            return std::nullopt;
        refused << *outside;
        return kOutsideFolder(outside->toStdString());
    });
    refused.removeDuplicates();
    Opened opened{.problems = std::move(document.problems),
                  .fingerprint = fingerprintOf(asBytes(contents)),
                  .outsideFiles = refused};
    if (!hasError(opened.problems))
        opened.contents = std::move(document.message);
    if (!refused.isEmpty())
        opened.withOutsideFiles = [contents, path, all = allowed + refused](const auto&...) {
            return openDocumentIn(contents, path, all);
        };
    return opened;
}

}  // namespace

Opener fileOpener(const QString& path) {
    return [path](const ReadHints& hints, const ReadProgress& progress) -> Opened {
        auto input = openUnparsed(path);
        if (!input)
            return {.problems = {std::move(input.error())}};
        if (const auto* contents = std::get_if<QByteArray>(&*input))
            return openDocumentIn(*contents, path, {});
        Opened opened = openLogIn(*std::get<std::unique_ptr<QIODevice>>(*input), hints, progress);
        for (Problem& problem : opened.problems)
            problem = inFile(std::move(problem), path);
        return opened;
    };
}

Opener textOpener(const QString& text) {
    return [text](const ReadHints& hints, const ReadProgress& progress) {
        QBuffer buffer;
        buffer.setData(text.toUtf8());
        buffer.open(QIODevice::ReadOnly);
        return openLogIn(buffer, hints, progress);
    };
}

PresentationPtr openMessage(const LogIndex& log, std::size_t message, const ReadHints& hints) {
    return present(std::make_shared<const Wire>(wireOf(*log.inbox, log.inbox->groups()[message], hints)));
}

Problems hiddenCopiesOf(const LogIndex& log, std::size_t message) {
    const std::size_t copies = log.inbox->groups()[message].duplicates;
    return copies > kMostCopiesShown ? Problems{kCopiesHidden(copies - kMostCopiesShown)} : Problems{};
}

Problems otherReadingsOf(const Presentation& opened) {
    const WirePdu& first = opened.wire->front();
    const DecodedPdu& decoded = opened.pdu(opened.order.front());
    if (first.hints.type || first.raw.clues.smsc || !decoded.pdu || !decoded.problems.empty())
        return {};
    const ReadHints taken{.smsc = decoded.hasSmsc, .type = decoded.type};
    // The two reports, which have no address, fit nearly any octets.
    for (const auto& [hints, problems] : possibleReadings(decoded.octets))
        if (problems.empty() && traitsOf(*hints.type).hasAddress &&
            (hints.smsc != taken.smsc || hints.type != taken.type))
            return {kTwoReadings(describe(taken), describe(hints))};
    return {};
}

}  // namespace ems::ui
