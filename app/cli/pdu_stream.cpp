#include "app/cli/pdu_stream.h"

#include "app/cli/inputs.h"
#include "core/io/logs/hex_text.h"

namespace ems::cli {

namespace {

constexpr ProblemKind kNotPdus{
    "not-pdus", Severity::Error, "",
    say("Problem", "This is a document, not a list of PDUs; “emsc encode” gives its PDUs.")};

void addLooseOptions(Invocation& call) {
    call.addOption("udh", Invocation::tr("In place of PDUS, a segment’s header; repeat it for each segment."),
                   "HEX");
    call.addOption("body", Invocation::tr("What follows the header; 7-bit text has a septet in each octet."),
                   "HEX");
    call.addOption("text", Invocation::tr("The same as text, in place of --body."), "TEXT");
    call.addOption(
        "dcs", Invocation::tr("The body’s coding scheme: 0 for 7-bit (default), 4 for data, 8 for UCS-2."),
        "NUMBER");
    call.addOption("packed", Invocation::tr("The 7-bit body is packed, behind its fill bits."));
}

Bytes hexValue(Invocation& call, const char* option, qsizetype index) {
    const QString digits = call.values(option).value(index);
    auto octets = fromLooseHex(digits.toStdString());
    if (!octets)
        call.misuse(Invocation::tr("--%1 is “%2”, but takes pairs of hex digits.")
                        .arg(QLatin1String(option), digits));
    return std::move(octets).value_or(Bytes());
}

std::uint8_t dcsOf(Invocation& call) {
    const QString text = call.value("dcs");
    bool valid = false;
    const unsigned dcs = text.toUInt(&valid, text.startsWith(u"0x", Qt::CaseInsensitive) ? 16 : 10);
    if (call.has("dcs") && (!valid || dcs > 0xFF))
        call.wrongValue("dcs", Invocation::tr("a number from 0 to 255, or from 0x00 to 0xFF"));
    return octet(dcs);
}

std::vector<Result<LooseParts>> loosePartsOf(Invocation& call) {
    const QStringList texts = call.values("text");
    const qsizetype headers = call.values("udh").size();
    const qsizetype bodies = call.values("body").size() + texts.size();
    if (call.has("text") && (call.has("body") || call.has("packed")))
        call.misuse(Invocation::tr("--text goes with neither --body nor --packed."));
    if (headers > 0 && bodies > 0 && headers != bodies)
        call.misuse(Invocation::tr("Give as many bodies as headers."));
    if (headers + bodies == 0 && (call.has("dcs") || call.has("packed")))
        call.misuse(Invocation::tr("--dcs and --packed are about --body, which is missing."));
    const std::uint8_t dcs = dcsOf(call);
    std::vector<Result<LooseParts>> all;
    for (qsizetype index = 0; index < std::max(headers, bodies); ++index) {
        const auto body = texts.isEmpty() ? hexValue(call, "body", index)
                                          : bodyFor(texts.value(index).toStdU16String(), dcs);
        all.push_back(body
                          ? Result<LooseParts>({hexValue(call, "udh", index), *body, dcs, call.has("packed")})
                          : fail(body.error()));
    }
    return all;
}

}  // namespace

PduStream::PduStream(Invocation& call, Documents documents) : m_call(call), m_documents(documents) {}

std::optional<Exit> PduStream::parse(const QString& summary) {
    m_call.addOperand(m_documents == Documents::Accepted ? "PDUS|DOC" : "PDUS",
                      Invocation::tr("PDUs in hex, a modem’s log, a capture or a Gammu backup; - is "
                                     "standard input."));
    addHintOptions(m_call);
    addLooseOptions(m_call);
    m_call.addOutputOption();
    if (const auto exit = m_call.parse(summary, 0))
        return exit;
    m_hints = hintsOf(m_call);
    m_loose = loosePartsOf(m_call);
    if (m_call.misused())
        return Exit::Usage;
    if (m_loose.empty() == m_call.operands().isEmpty())
        return m_call.misuse(m_loose.empty() ? Invocation::tr("A file name is missing.")
                                             : Invocation::tr("Give either a file, or a header and body."));
    m_path = m_call.operands().value(0);
    return std::nullopt;
}

Exit PduStream::runByMessage(const std::function<std::string(const Received&)>& textOf, Reading reading) {
    const bool checks = reading == Reading::ForCheck;
    const auto write = [&](Gathered message, LogPipeline::Output& output) {
        const std::size_t first = message.first;
        for (const std::vector<Arrival>* arrivals : {&message.parts, &message.faulty})
            for (const Arrival& each : *arrivals)
                if (each.index != first)
                    output.put(each.index);
        const Received received =
            assembleGathered(std::move(message), m_hints, checks ? Explain::Yes : Explain::No);
        output.put(first, textOf(received), checks ? std::span<const Problem>() : received.problems);
    };
    return run(
        {write, [](const Arrival& duplicate, LogPipeline::Output& output) { output.put(duplicate.index); }});
}

Exit PduStream::run(LogPipeline::Handlers handlers) {
    LogPipeline pipeline(m_call, m_path, m_hints, std::move(handlers));
    const auto done = read(pipeline);
    if (const auto written = pipeline.finish(); !written || !done) {
        m_call.report(written ? done.error() : written.error(), m_path);
        m_call.abandonOutput();
    }
    return m_call.finish();
}

const Result<StreamedInput>& PduStream::input() {
    if (!m_input)
        m_input = openStreamed(m_path);
    return *m_input;
}

const Document* PduStream::document() {
    return m_loose.empty() && input() ? std::get_if<Document>(&*input()) : nullptr;
}

Result<void> PduStream::read(LogPipeline& pipeline) {
    const LogSink sink{[&](RawPdu pdu) { pipeline.add(std::move(pdu)); },
                       [&](Problem problem) { pipeline.add(std::move(problem)); }};
    for (std::size_t index = 0; index < m_loose.size(); ++index) {
        if (auto pdu = m_loose[index] ? joinLooseParts(*m_loose[index]) : fail(m_loose[index].error()))
            sink.pdu(std::move(*pdu));
        else
            sink.problem(std::move(pdu.error()).at({.segment = index + 1}));
    }
    if (!m_loose.empty())
        return {};
    const auto* log = input() ? std::get_if<std::unique_ptr<QIODevice>>(&*input()) : nullptr;
    if (!log)
        return fail(input() ? kNotPdus() : input().error());
    return readLog(**log, sink, {.cancelled = [&] { return pipeline.abandoned(); }});
}

}  // namespace ems::cli
