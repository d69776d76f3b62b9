#include "app/cli/inputs.h"

#include "core/analysis/conformance/own_output.h"
#include "core/io/logs/log_forms.h"
#include "core/io/pdu_export/ucs2_fix.h"
#include "core/platform/translation/language.h"

#include <ranges>
#include <utility>

namespace ems::cli {

namespace {

constexpr ProblemKind kForceHint{"not-conforming", Severity::Note, "",
                                 say("Problem", "To break the rule on purpose, add --force.")};

constexpr auto kSmppStyleWords = names::wordList("packed", "sar", "payload", "data_sm");
constexpr ProblemKind kNotAdapted{
    "not-adapted", Severity::Note, "",
    say("Problem", "This is the master as it is. The window adapts it to its target, as “emsc adapt” does.")};

constexpr auto kNoOrYes = names::wordList("no", "yes");

template <typename Row>
QString listOfNames(std::span<const Row> rows) {
    return QString::fromStdString(joined(rows | std::views::transform(&Row::name)));
}

/// Null if the option is absent or names no row.
template <typename Row>
const Row* chosenByName(Invocation& invocation, const char* option, std::span<const Row> rows) {
    const std::string name = invocation.value(option).toLower().toStdString();
    if (const auto found = std::ranges::find(rows, name, &Row::name); found != rows.end())
        return &*found;
    if (invocation.has(option))
        invocation.reportInvalidValue(option, Invocation::tr("one of: %1").arg(listOfNames(rows)));
    return nullptr;
}

DecodeOptions parseDecodeOptions(Invocation& invocation) {
    DecodeOptions decodeOptions{invocation.enumValue("smsc", names::EnumNames<bool>{kNoOrYes}),
                                invocation.enumValue("pdu-type", names::kPduType)};
    decodeOptions.dcs = invocation.intValue("ussd-dcs", 0, 0xFF).transform(octet<int>);
    decodeOptions.smppAlphabet = invocation.enumValue("smpp-alphabet", names::kSmppAlphabet);
    if (decodeOptions.dcs && !decodeOptions.type)
        decodeOptions.type = PduType::Ussd;
    if (decodeOptions.dcs && decodeOptions.type != PduType::Ussd)
        invocation.reportUsageError(
            Invocation::tr("--ussd-dcs is only for USSD strings; other PDUs contain their coding scheme."));
    if (decodeOptions.smsc == true && decodeOptions.type && !isTpdu(*decodeOptions.type))
        invocation.reportUsageError(Invocation::tr("Broadcast pages and USSD strings have no SMSC prefix."));
    return decodeOptions;
}

}  // namespace

void addSmppAlphabetOption(Invocation& invocation) {
    invocation.addOption("smpp-alphabet",
                         Invocation::tr("What SMPP’s default alphabet is: gsm7 (a septet in each octet), "
                                        "packed or latin1. By default it is detected."),
                         "ALPHABET");
}

void addLogOptions(Invocation& invocation) {
    invocation.addOption("form",
                         Invocation::tr("The form of the file, one of: %1. By default it is detected.")
                             .arg(listOfNames(logForms())),
                         "FORM");
    invocation.addOption("wrapper",
                         Invocation::tr("The wrapper around each PDU, one of: %1. By default it is detected.")
                             .arg(listOfNames(wrapperChoices())),
                         "WRAPPER");
    invocation.addOption(
        "smsc", Invocation::tr("Whether the PDUs start with an SMSC prefix. By default this is detected."),
        "yes|no");
    invocation.addOption("pdu-type",
                         Invocation::tr("The type of the PDUs, one of: %1. By default it is detected.")
                             .arg(QString::fromStdString(joined(names::kPduType.words))),
                         "TYPE");
    invocation.addOption(
        "ussd-dcs", Invocation::tr("Read USSD strings with this coding scheme: 15 for 7-bit, 72 for UCS-2."),
        "NUMBER");
    addSmppAlphabetOption(invocation);
}

LogOptions parseLogOptions(Invocation& invocation) {
    LogOptions options{parseDecodeOptions(invocation), chosenByName(invocation, "form", logForms())};
    if (const WrapperChoice* choice = chosenByName(invocation, "wrapper", wrapperChoices()))
        choice->applyTo(options);
    return options;
}

Problem withHintOnOptions(Problem problem) {
    return withHintOnForms(std::move(problem), say("Problem", "--form and --wrapper choose the form."));
}

void addDocumentOptions(Invocation& invocation) {
    invocation.addOperand("DOC", Invocation::tr("A document, or - for standard input."));
    addDocumentOverrides(invocation);
}

void addDocumentOverrides(Invocation& invocation) {
    invocation.addOption("text", Invocation::tr("Send this text, in place of a document."), "TEXT");
    invocation.addOption("to", Invocation::tr("The address."), "ADDRESS");
    invocation.addOption("profile",
                         Invocation::tr("What the handset understands; “emsc profiles” lists the names."),
                         "PROFILE");
    invocation.addOption("alphabet", Invocation::tr("auto, national, gsm7, ucs2 or 8bit."), "ALPHABET");
    invocation.addOption("segment-octets", Invocation::tr("The most user data in a segment, 1 to 140."),
                         "NUMBER");
    invocation.addOption("cut-at-words", Invocation::tr("Cut text only between words."));
    invocation.addOption("reference", Invocation::tr("The concatenation reference, 0 to 65535."), "NUMBER");
}

std::optional<DocumentOverrides> parseDocumentOverrides(Invocation& invocation) {
    if (invocation.has("text") != invocation.operands().isEmpty())
        invocation.reportUsageError(Invocation::tr("Give either a document or --text."));
    DocumentOverrides overrides{.profile = invocation.enumValue("profile", names::profileIndex()),
                                .alphabet = invocation.enumValue("alphabet", names::kAlphabetChoice),
                                .reference = invocation.intValue("reference", 0, 0xFFFF),
                                .segmentOctets = invocation.intValue("segment-octets", 1, kUserDataOctets),
                                .cutAtWords = invocation.has("cut-at-words")};
    if (invocation.has("to"))
        overrides.to = parseAddress(invocation.value("to").toStdString());
    return invocation.hasUsageError() ? std::nullopt : std::optional(std::move(overrides));
}

void DocumentOverrides::applyTo(Message& message) const {
    if (to)
        message.envelope.head.address = *to;
    if (profile)
        message.options.profile = &profiles()[*profile];
    if (reference)
        message.envelope.reference = static_cast<std::uint16_t>(*reference);
    if (segmentOctets)
        message.options.segmentOctets = *segmentOctets;
    message.options.cutAtWords = message.options.cutAtWords || cutAtWords;
    if (alphabet)
        overrideAlphabet(message, *alphabet);
}

const char* firstDocumentOverride(const Invocation& invocation) {
    for (const char* option : {"to", "profile", "alphabet", "segment-octets", "cut-at-words", "reference"})
        if (invocation.has(option))
            return option;
    return nullptr;
}

ParsedDocument documentOfText(const Invocation& invocation) {
    return {.message = {.content = {TextRun{invocation.value("text").toStdU16String(), {}}}}};
}

std::optional<ParsedDocument> loadDocument(Invocation& invocation) {
    const std::optional<DocumentOverrides> overrides = parseDocumentOverrides(invocation);
    if (!overrides)
        return std::nullopt;
    ParsedDocument document =
        invocation.has("text") ? documentOfText(invocation) : openDocument(invocation.operands().front());
    overrides->applyTo(document.message);
    return document;
}

void noteIfNotAdapted(Invocation& invocation, const ParsedDocument& document, const QString& path) {
    if (document.message.options.adapt)
        invocation.report(kNotAdapted(), path);
}

std::optional<Plan> planDocument(Invocation& invocation, const ParsedDocument& document,
                                 const QString& path) {
    invocation.report(document.problems);
    if (hasError(document.problems))
        return std::nullopt;
    noteIfNotAdapted(invocation, document, path);
    Plan plan = planMessage(document.message);
    for (Problem& problem : plan.problems)
        problem = document.withJsonLocation(std::move(problem));
    invocation.report(plan.problems, path);
    return plan.segments.empty() ? std::nullopt : std::optional(std::move(plan));
}

void addSenderOption(Invocation& invocation) {
    invocation.addOption("from", Invocation::tr("The sender, for gateways: a number or a name."), "ADDRESS");
}

std::optional<Address> parseSenderOption(Invocation& invocation) {
    if (!invocation.has("from"))
        return std::nullopt;
    auto sender = parseSender(invocation.value("from").toStdString());
    if (sender)
        return std::move(*sender);
    invocation.reportUsageError(QStringLiteral("--from: ") + translated(sender.error().cause));
    return std::nullopt;
}

void addSmppStyleOption(Invocation& invocation) {
    invocation.addOption(
        "smpp-style",
        Invocation::tr("For service centres that expect it, any of: packed (septets), sar (options for the "
                       "part numbers), payload (message_payload) and data_sm, with commas between."),
        "LIST");
}

SmppStyle parseSmppStyleOption(Invocation& invocation, const PduExportFormat* format) {
    if (invocation.has("smpp-style") && (!format || format->write != writeSmppHex))
        invocation.reportUsageError(Invocation::tr("--smpp-style is for the format smpp-hex."));
    SmppStyle style;
    const std::string list = invocation.value("smpp-style").toStdString();
    for (const std::string_view word : splitTrimmed(list, ",")) {
        if (const auto index = names::EnumNames<std::size_t>{kSmppStyleWords}.find(word))
            *std::array{&style.packed, &style.sar, &style.payload, &style.dataSm}[*index] = true;
        else
            invocation.reportInvalidValue("smpp-style", QString::fromStdString(joined(kSmppStyleWords)));
    }
    return style;
}

void addForceOption(Invocation& invocation) {
    invocation.addOption("force", Invocation::tr("Go on even if the PDUs break a rule of the standard."));
}

std::optional<Plan> planConformingDocument(Invocation& invocation, const ParsedDocument& document,
                                           const QString& path) {
    auto plan = planDocument(invocation, document, path);
    if (!plan)
        return plan;
    Problems findings = checkBeforeSending(document.message, *plan);
    std::erase_if(findings, [&](const Problem& each) {
        return each.severity != Severity::Error &&
               std::ranges::find(plan->problems, each.id, &Problem::id) != plan->problems.end();
    });
    for (Problem& finding : findings) {
        finding = document.withJsonLocation(std::move(finding));
        finding.severity = invocation.has("force") ? Severity::Warning : finding.severity;
    }
    append(plan->problems, findings);
    if (hasError(findings))
        findings.push_back(kForceHint());
    invocation.report(findings, path);
    return hasError(findings) ? std::nullopt : plan;
}

}  // namespace ems::cli
