#include "app/cli/outgoing_input.h"

#include "core/base/text/strings.h"
#include "core/platform/files/files.h"
#include "core/sms/reassembly/read_back.h"

namespace ems::cli {

namespace {

/// All are held in memory, at under 1 kB each.
constexpr std::size_t kMaxGivenPdus = 200'000;

constexpr ProblemKind kTooManyGivenPdus{"too-many-pdus", Severity::Error, "",
                                        say("Problem", "The file has more PDUs than the limit of %1.")};
constexpr ProblemKind kPartlyReadHint{
    "partly-read", Severity::Note, "",
    say("Problem", "Nothing was sent. To send the PDUs that could be read, add --force.")};

/// A short text without a PDU is taken for a faulty document if it is blank or has braces or brackets, since
/// the JSON reader then says best what is wrong.
Result<StreamedInput> openDocumentOrLog(const QString& path, const LogOptions& options) {
    constexpr qsizetype kShortFile = 1 << 16;
    Result<StreamedInput> input = openStreamed(path, options);
    const auto* log = input ? std::get_if<std::unique_ptr<QIODevice>>(&*input) : nullptr;
    if (!log || options.form)
        return input;
    const QByteArray head = (*log)->peek(kShortFile);
    const std::string text = decodeText(head).utf8;
    const bool likeJson = trimmed(text).empty() || text.contains('{') || trimmed(text).starts_with('[');
    if (head.size() < kShortFile && likeJson && !text.contains('\0') && readPduList(text).pdus.empty())
        return parseDocument(head, path);
    return input;
}

std::optional<GivenPdus> readGivenPdus(Invocation& invocation, QIODevice& device, const QString& path,
                                       const LogOptions& options) {
    GivenPdus pdus;
    const auto add = [&](RawPdu raw) {
        const CaptureMetadata metadata = raw.metadata;
        pdus.push_back(readRawPdu(std::move(raw), options.decodeOptions));
        for (Problem problem : pdus.back().problems) {
            problem.severity = std::min(problem.severity, Severity::Warning);
            invocation.report(locatedAt(std::move(problem), pdus.back().line, metadata), path);
        }
    };
    const auto isOverLimit = [&pdus] { return pdus.size() > kMaxGivenPdus; };
    const auto report = [&](const Problem& problem) { invocation.report(withHintOnOptions(problem), path); };
    const auto read = readLog(device, {add, report}, {.cancelled = isOverLimit}, options);
    if (isOverLimit() || !read)
        report(isOverLimit() ? kTooManyGivenPdus(kMaxGivenPdus) : read.error());
    return pdus.empty() || isOverLimit() ? std::nullopt : std::optional(std::move(pdus));
}

}  // namespace

void addOutgoingOptions(Invocation& invocation) {
    invocation.addOperand("DOC|PDUS",
                          Invocation::tr("A file of PDUs or a document, or - for standard input."));
    addDocumentOverrides(invocation);
    addLogOptions(invocation);
}

std::optional<OutgoingInput> loadOutgoing(Invocation& invocation) {
    const LogOptions options = parseLogOptions(invocation);
    const std::optional<DocumentOverrides> overrides = parseDocumentOverrides(invocation);
    if (!overrides)
        return std::nullopt;
    const QString path = invocation.operands().value(0);
    Result<StreamedInput> input =
        invocation.has("text") ? documentOfText(invocation) : openDocumentOrLog(path, options);
    if (!input) {
        invocation.report(input.error());
        return std::nullopt;
    }
    if (auto* document = std::get_if<ParsedDocument>(&*input)) {
        overrides->applyTo(document->message);
        return std::move(*document);
    }
    auto pdus = readGivenPdus(invocation, *std::get<std::unique_ptr<QIODevice>>(*input), path, options);
    if (!pdus)
        return std::nullopt;
    if (const char* option = firstDocumentOverride(invocation)) {
        invocation.reportUsageError(Invocation::tr("--%1 changes a document, but PDUs are kept as they are; "
                                                   "“emsc decode” makes documents of them.")
                                        .arg(QLatin1String(option)));
        return std::nullopt;
    }
    return std::move(*pdus);
}

std::optional<std::vector<DecodedPdu>> loadPdusToSend(Invocation& invocation) {
    auto input = loadOutgoing(invocation);
    if (!input)
        return std::nullopt;
    const QString path = invocation.operands().value(0);
    if (const auto* document = std::get_if<ParsedDocument>(&*input)) {
        const auto plan = planConformingDocument(invocation, *document, path);
        return plan ? std::optional(readBack(*plan).parts) : std::nullopt;
    }
    if (invocation.failed() && !invocation.has("force")) {
        invocation.report(kPartlyReadHint(), path);
        return std::nullopt;
    }
    return std::get<GivenPdus>(std::move(*input));
}

ExitCode finishWithoutInput(Invocation& invocation) {
    return invocation.hasUsageError() ? ExitCode::UsageError : invocation.finish();
}

}  // namespace ems::cli
