#include "app/cli/pdu_stream.h"

#include "app/cli/inputs.h"
#include "core/io/logs/hex_text.h"

namespace ems::cli {

namespace {

constexpr ProblemKind kNotPdus{
    "not-pdus", Severity::Error, "",
    say("Problem", "This is a document, not a list of PDUs; “emsc encode” gives its PDUs.")};

void addUserDataOptions(Invocation& invocation) {
    invocation.addOption(
        "udh", Invocation::tr("In place of PDUS, a segment’s header; repeat it for each segment."), "HEX");
    invocation.addOption(
        "body", Invocation::tr("What follows the header; 7-bit text has a septet in each octet."), "HEX");
    invocation.addOption("text", Invocation::tr("The body as text, in place of --body."), "TEXT");
    invocation.addOption(
        "dcs", Invocation::tr("The body’s coding scheme: 0 for 7-bit (default), 4 for data, 8 for UCS-2."),
        "NUMBER");
    invocation.addOption("packed",
                         Invocation::tr("The 7-bit body is packed, and starts with its fill bits."));
}

Bytes hexValue(Invocation& invocation, const char* option, qsizetype index) {
    const QString digits = invocation.values(option).value(index);
    auto octets = fromFormattedHex(digits.toStdString());
    if (!octets)
        invocation.reportUsageError(Invocation::tr("--%1 is “%2”, but takes pairs of hex digits.")
                                        .arg(QLatin1String(option), digits));
    return std::move(octets).value_or(Bytes());
}

std::uint8_t parseDcsOption(Invocation& invocation) {
    const QString text = invocation.value("dcs");
    bool valid = false;
    const unsigned dcs = text.toUInt(&valid, text.startsWith(u"0x", Qt::CaseInsensitive) ? 16 : 10);
    if (invocation.has("dcs") && (!valid || dcs > 0xFF))
        invocation.reportInvalidValue("dcs", Invocation::tr("a number from 0 to 255, or from 0x00 to 0xFF"));
    return octet(dcs);
}

std::vector<Result<UserDataParts>> parseUserDataOptions(Invocation& invocation) {
    const QStringList texts = invocation.values("text");
    const qsizetype headers = invocation.values("udh").size();
    const qsizetype bodies = invocation.values("body").size() + texts.size();
    if (invocation.has("text") && (invocation.has("body") || invocation.has("packed")))
        invocation.reportUsageError(Invocation::tr("--text goes with neither --body nor --packed."));
    if (headers > 0 && bodies > 0 && headers != bodies)
        invocation.reportUsageError(Invocation::tr("Give as many bodies as headers."));
    if (headers + bodies == 0 && (invocation.has("dcs") || invocation.has("packed")))
        invocation.reportUsageError(Invocation::tr("--dcs and --packed are about --body, which is missing."));
    const std::uint8_t dcs = parseDcsOption(invocation);
    std::vector<Result<UserDataParts>> all;
    for (qsizetype index = 0; index < std::max(headers, bodies); ++index) {
        const auto body = texts.isEmpty() ? hexValue(invocation, "body", index)
                                          : encodeBody(texts.value(index).toStdU16String(), dcs);
        all.push_back(body ? Result<UserDataParts>(
                                 {hexValue(invocation, "udh", index), *body, dcs, invocation.has("packed")})
                           : fail(body.error()));
    }
    return all;
}

}  // namespace

PduStream::PduStream(Invocation& invocation, DocumentPolicy documentPolicy)
    : m_invocation(invocation), m_documentPolicy(documentPolicy) {}

std::optional<ExitCode> PduStream::parse(const QString& summary) {
    m_invocation.addOperand(
        m_documentPolicy == DocumentPolicy::Accepted ? "PDUS|DOC" : "PDUS",
        Invocation::tr(
            "A file with PDUs in any form, such as hex, a log or a capture; - is standard input."));
    addLogOptions(m_invocation);
    addUserDataOptions(m_invocation);
    m_invocation.allowRepeats({QStringLiteral("udh"), QStringLiteral("body"), QStringLiteral("text")});
    m_invocation.addOutputOption();
    if (const auto exit = m_invocation.parse(summary, 0))
        return exit;
    m_logOptions = parseLogOptions(m_invocation);
    m_userDataParts = parseUserDataOptions(m_invocation);
    if (m_invocation.hasUsageError())
        return ExitCode::UsageError;
    if (m_userDataParts.empty() == m_invocation.operands().isEmpty())
        return m_invocation.reportUsageError(
            m_userDataParts.empty() ? Invocation::tr("A file name is missing.")
                                    : Invocation::tr("Give either a file, or a header and body."));
    m_path = m_invocation.operands().value(0);
    return std::nullopt;
}

ExitCode PduStream::runPerMessage(const std::function<std::string(const DecodedMessage&)>& formatMessage,
                                  ReadMode readMode) {
    const bool isCheck = readMode == ReadMode::ForCheck;
    const auto write = [&](PduGroup message, LogPipeline::Output& output) {
        const std::size_t first = message.first;
        for (const std::vector<IndexedPdu>* indexedPdus : {&message.parts, &message.faultyCopies})
            for (const IndexedPdu& each : *indexedPdus)
                if (each.index != first)
                    output.put(each.index);
        const DecodedMessage decoded = output.assembleAndDiagnose(
            std::move(message), readMode == ReadMode::Plain ? Explain::No : Explain::Yes);
        output.put(first, formatMessage(decoded), isCheck ? std::span<const Problem>() : decoded.problems);
    };
    return run({write, [](const IndexedPdu& duplicate, LogPipeline::Output& output) {
                    output.put(duplicate.index);
                }});
}

ExitCode PduStream::run(LogPipeline::Handlers handlers) {
    handlers.badLine = m_formatBadLine;
    LogPipeline pipeline(m_invocation, m_path, decodeOptions(), std::move(handlers));
    const auto done = read(pipeline);
    if (const auto written = pipeline.finish(); !written || !done) {
        const Problem problem = withHintOnOptions(written ? done.error() : written.error());
        m_invocation.report(problem, m_path);
        if (written && m_formatBadLine)
            m_invocation.write(m_formatBadLine(problem));
        if (!m_oneOfSeveral)
            m_invocation.discardOutput();
    }
    if (m_oneOfSeveral)
        return m_invocation.failed() ? ExitCode::Failure : ExitCode::Success;
    return m_invocation.finish();
}

void PduStream::selectFile(const QString& path) {
    m_path = path;
    m_input.reset();
    m_oneOfSeveral = true;
}

const Result<StreamedInput>& PduStream::input() {
    if (!m_input)
        m_input = openStreamed(m_path, m_logOptions);
    return *m_input;
}

const ParsedDocument* PduStream::document() {
    return m_userDataParts.empty() && input() ? std::get_if<ParsedDocument>(&*input()) : nullptr;
}

Result<void> PduStream::read(LogPipeline& pipeline) {
    const LogSink sink{[&](RawPdu pdu) { pipeline.add(std::move(pdu)); },
                       [&](Problem problem) { pipeline.add(withHintOnOptions(std::move(problem))); }};
    for (std::size_t index = 0; index < m_userDataParts.size(); ++index) {
        if (auto pdu = m_userDataParts[index] ? buildPduFromParts(*m_userDataParts[index])
                                              : fail(m_userDataParts[index].error()))
            sink.pdu(std::move(*pdu));
        else
            sink.problem(std::move(pdu.error()).at({.segment = index + 1}));
    }
    if (!m_userDataParts.empty())
        return {};
    const auto* log = input() ? std::get_if<std::unique_ptr<QIODevice>>(&*input()) : nullptr;
    if (!log)
        return fail(input() ? kNotPdus() : input().error());
    return readLog(**log, sink, {.cancelled = [&] { return pipeline.outputFailed(); }}, m_logOptions);
}

}  // namespace ems::cli
