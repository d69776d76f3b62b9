#include "app/cli/commands.h"
#include "app/cli/format_option.h"
#include "app/cli/outgoing_input.h"
#include "app/cli/plan_json.h"
#include "core/base/text/unicode.h"
#include "core/io/pdu_export/ucs2_fix.h"
#include "core/sms/reassembly/read_back.h"

namespace ems::cli {

namespace {

constexpr ProblemKind kUcs2Hint{
    "use-ucs2", Severity::Note, "",
    sayN("Problem", "To avoid this, add --alphabet ucs2; the message then takes %n segment(s).")};

/// The keys of putPlan() that need no plan.
void putGivenPdus(JsonWriter& out, const GivenPdus& pdus) {
    Problems problems;
    out.putObjects("segments", pdus, [&](const DecodedPdu& given) {
        const Pdu pdu = given.pdu.value_or(Pdu{});
        out.put("pdu", toHex(given.octets));
        out.put("octets", octetsFor(given.layout.all.bits));
        out.put("text", pdu.alphabet() == Alphabet::EightBit
                            ? std::string()
                            : toUtf8(pdu.userData.codec(pdu.alphabet()).decode(pdu.userData.body)));
        for (const Problem& problem : given.problems)
            problems.emplace_back(problem).place.line = given.line;
    });
    putProblems(out, "problems", problems);
}

/// `message` is null for PDUs from a file, which cannot be encoded again.
void writeInFormat(Invocation& invocation, std::span<const DecodedPdu> pdus, const Message* message,
                   const PduExportFormat& format, const PduExportOptions& options) {
    Problems problems;
    const auto contents = exportPdusAs(pdus, format, problems, options);
    addSenderHint(problems);
    if (const auto segments = !contents && message ? segmentsIfUcs2Passes(*message, format) : std::nullopt)
        problems.push_back(kUcs2Hint(*segments));
    invocation.report(problems, invocation.operands().value(0));
    if (contents)
        invocation.write(*contents);
}

}  // namespace

ExitCode encode(Invocation& invocation, const QString& summary) {
    addOutgoingOptions(invocation);
    addForceOption(invocation);
    addSenderOption(invocation);
    addFormatOption(invocation);
    addSmppStyleOption(invocation);
    invocation.addOutputOption();
    if (const auto exit = invocation.parse(summary, 0))
        return *exit;
    const auto [format, json] = parseFormatOption(invocation);
    const PduExportOptions options{parseSenderOption(invocation), invocation.has("force"),
                                   parseSmppStyleOption(invocation, format)};
    const std::optional<OutgoingInput> input = loadOutgoing(invocation);
    if (!input)
        return finishWithoutInput(invocation);

    if (const auto* pdus = std::get_if<GivenPdus>(&*input)) {
        if (json)
            invocation.write(jsonObject([&](JsonWriter& out) { putGivenPdus(out, *pdus); }) + '\n');
        else
            writeInFormat(invocation, *pdus, nullptr, format ? *format : *findPduExportFormat("hex"),
                          options);
        return invocation.finish();
    }
    const auto& document = std::get<ParsedDocument>(*input);
    if (const auto plan = planConformingDocument(invocation, document, invocation.operands().value(0))) {
        if (format)
            writeInFormat(invocation, readBack(*plan).parts, &document.message, *format, options);
        else
            invocation.write(json ? jsonObject([&](JsonWriter& out) { putPlan(out, *plan, document); }) + '\n'
                                  : writePduList(plan->segments));
    }
    return invocation.finish();
}

}  // namespace ems::cli
