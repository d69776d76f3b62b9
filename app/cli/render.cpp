#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "core/io/files/rendition.h"
#include "core/sms/reassembly/read_back.h"

#include <QFileInfo>

#include <limits>

namespace ems::cli {

namespace {

constexpr ProblemKind kNoSuchMessage{
    "no-such-message", Severity::Error, "",
    sayN("Problem", "There is no message %1; the file holds %n message(s).")};
constexpr ProblemKind kSeveralMessages{
    "several-messages", Severity::Note, "",
    say("Problem", "The file holds %1 messages; the first is rendered, and --message picks another.")};

std::optional<Received> pickMessage(Invocation& call, const Inbox& inbox, std::optional<int> number,
                                    const QString& path) {
    int count = 0;
    std::optional<Received> picked;
    for (const PartGroup& group : inbox.groups()) {
        Received received = inbox.message(group);
        const bool wanted = received.readable() && ++count == number.value_or(1);
        if (wanted || !received.readable())
            call.report(received.problems, path);
        if (wanted)
            picked = inbox.message(group, Explain::Yes);
    }
    if (!picked && !call.failed())
        call.report(kNoSuchMessage(count, number.value_or(1)), path);
    if (count > 1 && !number)
        call.report(kSeveralMessages(count), path);
    return picked;
}

/// A document is shown as its PDUs read back, like any other message.
std::optional<Received> openMessage(Invocation& call, const QString& path, const ReadHints& hints,
                                    std::optional<int> number, std::optional<Plan>& plan) {
    auto input = openInput(path);
    if (!input) {
        call.report(input.error());
        return std::nullopt;
    }
    if (auto* list = std::get_if<PduList>(&*input)) {
        call.report(list->problems);
        return pickMessage(call, Inbox(std::move(list->pdus), hints), number, path);
    }
    plan = planDocument(call, std::get<Document>(*input), path);
    return plan ? std::optional(readBack(*plan, Explain::Yes)) : std::nullopt;
}

}  // namespace

Exit render(Invocation& call, const QString& summary) {
    constexpr int kAny = std::numeric_limits<int>::max();
    call.addOperand("PDUS|DOC", Invocation::tr("A file of PDUs or a document, or - for standard input."));
    call.addOption("time", Invocation::tr("The moment that a .png shows, in milliseconds."), "MS");
    call.addOption("message", Invocation::tr("Which message of several, from 1."), "NUMBER");
    call.addOption("soundfont", Invocation::tr("The SoundFont for a .wav, in place of the packaged one."),
                   "FILE");
    call.addOption("handset", Invocation::tr("Show a .png on this model; “emsc profiles” lists them."),
                   "NAME");
    call.addOption("show-passwords",
                   Invocation::tr("Show the passwords of Internet settings among the fields."));
    addHintOptions(call);
    call.addOutputOption();
    if (const auto exit = call.parse(summary, 1))
        return *exit;
    if (!renditionSuffixes().contains(QFileInfo(call.value("o")).suffix().toLower()))
        return call.misuse(Invocation::tr("-o must name a file that ends in one of: .%1.")
                               .arg(renditionSuffixes().join(u", .")));
    const ReadHints hints = hintsOf(call);
    const auto time = call.number("time", 0, kAny);
    const auto number = call.number("message", 1, kAny);
    const Profile* model = findProfile(call.value("handset").toLower().toStdString());
    if (call.has("handset") && !(model && model->handset))
        call.wrongValue("handset", Invocation::tr("a model that “emsc profiles” lists"));
    if (call.has("handset") && !call.value("o").endsWith(u".png", Qt::CaseInsensitive))
        call.misuse(Invocation::tr("--handset needs -o to name a .png."));
    if (call.misused())
        return Exit::Usage;

    const QString path = call.operands().front();
    std::optional<Plan> plan;
    if (auto received = openMessage(call, path, hints, number, plan)) {
        Problems notes;
        const auto saved =
            model ? saveHandsetScreen(*received, *model->handset, call.value("o"), time.value_or(0), notes)
                  : saveRendition(std::make_shared<const Received>(std::move(*received)), call.value("o"),
                                  time.value_or(0), notes, call.value("soundfont"), plan ? &*plan : nullptr,
                                  Passwords{call.has("show-passwords")});
        call.report(notes, path);
        if (!saved)
            call.report(saved.error(), path);
    }
    return call.finish();
}

}  // namespace ems::cli
