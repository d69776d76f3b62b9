#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "app/cli/whole_input.h"
#include "core/analysis/diagnosis/broken_parts.h"
#include "core/analysis/diagnosis/diagnosis.h"
#include "core/io/files/message_rendering.h"
#include "core/platform/files/files.h"
#include "core/sms/reassembly/handset_behavior.h"
#include "core/sms/reassembly/read_back.h"

#include <QFileInfo>

#include <limits>

namespace ems::cli {

namespace {

constexpr int kAnyRenderNumber = std::numeric_limits<int>::max();

constexpr ProblemKind kNoSuchMessage{
    "no-such-message", Severity::Error, "",
    sayN("Problem", "There is no message %1; the file holds %n message(s).")};
constexpr ProblemKind kSeveralMessages{
    "several-messages", Severity::Note, "",
    say("Problem", "The file holds %1 messages; the first is rendered, and --message picks another.")};

constexpr std::size_t kMaxFaultyPdusShown = 255;

/// A message to render, and what a report shows beside it.
struct PickedMessage {
    DecodedMessage decoded;
    std::vector<DecodedPdu> faultyPdus;
};

/// The PDUs that cannot be read at all, and those that seem to be parts which `message` lacks.
std::vector<DecodedPdu> faultyPdusBeside(const DecodedMessage& message, const Reassembler& reassembler,
                                         std::span<const PduGroupIndices* const> suspects) {
    std::vector<DecodedPdu> faulty;
    for (const PduGroupIndices* group : suspects) {
        const DecodedPdu pdu = std::move(reassembler.message(*group).parts.front());
        if (faulty.size() == kMaxFaultyPdusShown || (pdu.pdu && !likelyPartNumber(pdu, message)))
            continue;
        DecodedMessage explained = reassembler.message(*group, Explain::Yes);
        faulty.push_back(std::move(explained.parts.front()));
        faulty.back().problems = std::move(explained.problems);
        for (Problem& problem : faulty.back().problems)
            problem.place.segment.reset();
    }
    return faulty;
}

/// With `evenUnreadable`, a file without any message gives its first PDU.
std::optional<PickedMessage> pickMessage(Invocation& invocation, const Reassembler& reassembler,
                                         std::optional<int> number, const QString& path,
                                         bool evenUnreadable) {
    int count = 0;
    const PduGroupIndices* wanted = nullptr;
    std::vector<const PduGroupIndices*> suspects;
    for (const PduGroupIndices& group : reassembler.groups()) {
        const DecodedMessage decoded = reassembler.message(group);
        if (decoded.readable() && ++count == number.value_or(1))
            wanted = &group;
        else if (!decoded.readable() || (decoded.totalParts == 1 && hasError(decoded.problems)))
            suspects.push_back(&group);
        if (!decoded.readable())
            invocation.report(decoded.problems, path);
    }
    if (count == 0 && evenUnreadable && !suspects.empty()) {
        wanted = suspects.front();
        suspects.erase(suspects.begin());
    }
    if (!wanted) {
        if (!invocation.failed())
            invocation.report(kNoSuchMessage(count, number.value_or(1)), path);
        return std::nullopt;
    }
    PickedMessage picked{reassembler.message(*wanted, Explain::Yes)};
    picked.faultyPdus = faultyPdusBeside(picked.decoded, reassembler, suspects);
    addDiagnosis(picked.decoded);
    explainGaps(picked.decoded.problems, picked.decoded, picked.faultyPdus);
    // The message is rendered as it would arrive, so a broken part is no graver than a missing one.
    for (const DecodedPdu& pdu : picked.faultyPdus) {
        for (Problem problem : pdu.pdu ? pdu.problems : Problems()) {
            problem.severity = std::min(problem.severity, Severity::Warning);
            invocation.report(problem, path);
        }
    }
    if (picked.decoded.readable())
        invocation.report(picked.decoded.problems, path);
    if (count > 1 && !number)
        invocation.report(kSeveralMessages(count), path);
    return picked;
}

/// A document is encoded and decoded again, so that it is rendered like any other message.
std::optional<PickedMessage> messageIn(Invocation& invocation, WholeInput& input, std::optional<int> number,
                                       const QString& path) {
    if (input.plan)
        return PickedMessage{readBack(*input.plan, Explain::Yes)};
    return pickMessage(invocation, Reassembler(std::move(input.pdus), input.decodeOptions), number, path,
                       suffixOf(invocation.value("o")) == u"html" && !invocation.has("proof"));
}

constexpr ProblemKind kHandsetNotice{"handset-notice", Severity::Note, "", {.source = "%1"}};

/// What the window shows above the message, and a picture of the screen does not.
Problems handsetNotices(const DecodedMessage& decoded) {
    Problems notices;
    for (const Phrase& line : describe(handsetBehaviorFor(decoded)))
        notices.push_back(kHandsetNotice(line));
    return notices;
}

void addRenderOptions(Invocation& invocation) {
    invocation.addOperand("PDUS|DOC",
                          Invocation::tr("A file of PDUs or a document, or - for standard input."));
    invocation.addOption("proof",
                         Invocation::tr("Make the .html or .pdf a page for a client, without PDUs."));
    invocation.addOption(
        "title", Invocation::tr("The heading of a proof or a .pdf, in place of the file's name."), "TEXT");
    invocation.addOption("time", Invocation::tr("The moment that a .png shows, in milliseconds."), "MS");
    invocation.addOption("message", Invocation::tr("Which message of the file to take, counting from 1."),
                         "NUMBER");
    invocation.addOption("soundfont",
                         Invocation::tr("The SoundFont for a .wav or a proof, in place of the packaged one."),
                         "FILE");
    invocation.addOption(
        "handset", Invocation::tr("Show the message on this model; “emsc profiles” lists them."), "NAME");
    invocation.addOption("show-passwords",
                         Invocation::tr("Show the passwords of Internet settings among the fields."));
    addLogOptions(invocation);
    invocation.addOutputOption();
}

/// All of the job but its message. `suffix` is that of the output.
RenderJob parseRenderOptions(Invocation& invocation, const QString& suffix) {
    const TargetProfile* model = findProfile(invocation.value("handset").toLower().toStdString());
    if (invocation.has("handset") && !(model && model->handset))
        invocation.reportInvalidValue("handset", Invocation::tr("a model that “emsc profiles” lists"));
    if (invocation.has("handset") && suffix != u"png" && !proofSuffixes().contains(suffix))
        invocation.reportUsageError(Invocation::tr("--handset needs -o to name a .png, an .html or a .pdf."));
    if (invocation.has("proof") && !proofSuffixes().contains(suffix))
        invocation.reportUsageError(Invocation::tr("--proof needs -o to name an .html or a .pdf."));
    if (invocation.has("title") && !invocation.has("proof") && suffix != u"pdf")
        invocation.reportUsageError(Invocation::tr("--title needs --proof, or -o to name a .pdf."));
    const QString path = invocation.operands().front();
    return {.soundFont = diskPath(invocation.value("soundfont")),
            .timeMs = invocation.intValue("time", 0, kAnyRenderNumber).value_or(0),
            .model = model,
            .passwords = PasswordDisplay{invocation.has("show-passwords")},
            .title = invocation.has("title") || path == u"-" ? invocation.value("title")
                                                             : QFileInfo(path).baseName(),
            .proof = invocation.has("proof")};
}

}  // namespace

ExitCode render(Invocation& invocation, const QString& summary) {
    addRenderOptions(invocation);
    if (const auto exit = invocation.parse(summary, 1))
        return *exit;
    const QString suffix = suffixOf(invocation.value("o"));
    if (!renderSuffixes().contains(suffix))
        return invocation.reportUsageError(Invocation::tr("-o must name a file that ends in one of: .%1.")
                                               .arg(renderSuffixes().join(u", .")));
    const LogOptions logOptions = parseLogOptions(invocation);
    const auto number = invocation.intValue("message", 1, kAnyRenderNumber);
    RenderJob job = parseRenderOptions(invocation, suffix);
    if (invocation.hasUsageError())
        return ExitCode::UsageError;

    const QString path = invocation.operands().front();
    auto input = openWhole(invocation, path, logOptions);
    if (auto picked = input ? messageIn(invocation, *input, number, path) : std::nullopt) {
        job.decoded = std::make_shared<const DecodedMessage>(std::move(picked->decoded));
        job.faultyPdus = std::move(picked->faultyPdus);
        job.plan = input->plan ? &*input->plan : nullptr;
        job.target = input->target;
        Problems notes;
        const auto saved = saveRenderedMessage(job, invocation.value("o"), notes);
        if (saved && (suffix == u"png" || suffix == u"gif"))
            append(notes, handsetNotices(*job.decoded));
        invocation.report(notes, path);
        if (!saved)
            invocation.report(saved.error(), path);
    }
    return invocation.finish();
}

}  // namespace ems::cli
