#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "app/cli/whole_input.h"
#include "core/io/files/message_rendering.h"
#include "core/platform/files/files.h"
#include "core/sms/reassembly/handset_behavior.h"
#include "core/sms/reassembly/read_back.h"

#include <limits>

namespace ems::cli {

namespace {

constexpr ProblemKind kNoSuchMessage{
    "no-such-message", Severity::Error, "",
    sayN("Problem", "There is no message %1; the file holds %n message(s).")};
constexpr ProblemKind kSeveralMessages{
    "several-messages", Severity::Note, "",
    say("Problem", "The file holds %1 messages; the first is rendered, and --message picks another.")};

std::optional<DecodedMessage> pickMessage(Invocation& invocation, const Reassembler& reassembler,
                                          std::optional<int> number, const QString& path) {
    int count = 0;
    std::optional<DecodedMessage> picked;
    for (const PduGroupIndices& group : reassembler.groups()) {
        DecodedMessage decoded = reassembler.message(group);
        const bool wanted = decoded.readable() && ++count == number.value_or(1);
        if (wanted || !decoded.readable())
            invocation.report(decoded.problems, path);
        if (wanted)
            picked = reassembler.message(group, Explain::Yes);
    }
    if (!picked && !invocation.failed())
        invocation.report(kNoSuchMessage(count, number.value_or(1)), path);
    if (count > 1 && !number)
        invocation.report(kSeveralMessages(count), path);
    return picked;
}

/// A document is encoded and decoded again, so that it is rendered like any other message.
std::optional<DecodedMessage> openMessage(Invocation& invocation, const QString& path,
                                          const DecodeOptions& decodeOptions, std::optional<int> number,
                                          std::optional<Plan>& plan) {
    auto input = openWhole(invocation, path, decodeOptions);
    if (!input)
        return std::nullopt;
    plan = std::move(input->plan);
    return plan ? readBack(*plan, Explain::Yes)
                : pickMessage(invocation, Reassembler(std::move(input->pdus), decodeOptions), number, path);
}

constexpr ProblemKind kHandsetNotice{"handset-notice", Severity::Note, "", {.source = "%1"}};

/// What the window shows above the message, and a picture of the screen does not.
Problems handsetNotices(const DecodedMessage& decoded) {
    Problems notices;
    for (const Phrase& line : describe(handsetBehaviorFor(decoded)))
        notices.push_back(kHandsetNotice(line));
    return notices;
}

}  // namespace

ExitCode render(Invocation& invocation, const QString& summary) {
    constexpr int kAny = std::numeric_limits<int>::max();
    invocation.addOperand("PDUS|DOC",
                          Invocation::tr("A file of PDUs or a document, or - for standard input."));
    invocation.addOption("time", Invocation::tr("The moment that a .png shows, in milliseconds."), "MS");
    invocation.addOption("message", Invocation::tr("Which message of several, from 1."), "NUMBER");
    invocation.addOption("soundfont",
                         Invocation::tr("The SoundFont for a .wav, in place of the packaged one."), "FILE");
    invocation.addOption("handset", Invocation::tr("Show a .png on this model; “emsc profiles” lists them."),
                         "NAME");
    invocation.addOption("show-passwords",
                         Invocation::tr("Show the passwords of Internet settings among the fields."));
    addDecodeOptions(invocation);
    invocation.addOutputOption();
    if (const auto exit = invocation.parse(summary, 1))
        return *exit;
    if (!renderSuffixes().contains(suffixOf(invocation.value("o"))))
        return invocation.reportUsageError(Invocation::tr("-o must name a file that ends in one of: .%1.")
                                               .arg(renderSuffixes().join(u", .")));
    const DecodeOptions decodeOptions = parseDecodeOptions(invocation);
    const auto time = invocation.intValue("time", 0, kAny);
    const auto number = invocation.intValue("message", 1, kAny);
    const TargetProfile* model = findProfile(invocation.value("handset").toLower().toStdString());
    if (invocation.has("handset") && !(model && model->handset))
        invocation.reportInvalidValue("handset", Invocation::tr("a model that “emsc profiles” lists"));
    if (invocation.has("handset") && !invocation.value("o").endsWith(u".png", Qt::CaseInsensitive))
        invocation.reportUsageError(Invocation::tr("--handset needs -o to name a .png."));
    if (invocation.hasUsageError())
        return ExitCode::UsageError;

    const QString path = invocation.operands().front();
    std::optional<Plan> plan;
    if (auto decoded = openMessage(invocation, path, decodeOptions, number, plan)) {
        Problems notes;
        const RenderJob job{.decoded = std::make_shared<const DecodedMessage>(std::move(*decoded)),
                            .plan = plan ? &*plan : nullptr,
                            .soundFont = diskPath(invocation.value("soundfont")),
                            .timeMs = time.value_or(0),
                            .handset = model ? &*model->handset : nullptr,
                            .passwords = PasswordDisplay{invocation.has("show-passwords")}};
        const auto saved = saveRenderedMessage(job, invocation.value("o"), notes);
        if (saved && QStringList{QStringLiteral("png"), QStringLiteral("gif")}.contains(
                         suffixOf(invocation.value("o"))))
            append(notes, handsetNotices(*job.decoded));
        invocation.report(notes, path);
        if (!saved)
            invocation.report(saved.error(), path);
    }
    return invocation.finish();
}

}  // namespace ems::cli
