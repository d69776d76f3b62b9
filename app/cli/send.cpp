#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "core/io/modem/sender.h"
#include "core/sms/reassembly/read_back.h"

#include <QEventLoop>
#include <QTimer>

#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <iostream>

namespace ems::cli {

namespace {

using namespace std::chrono_literals;

constexpr ProblemKind kNotConfirmed{"not-confirmed", Severity::Error, "",
                                    say("Problem", "Nothing was sent.")};

volatile std::sig_atomic_t interrupts = 0;

void addModemOptions(Invocation& call) {
    call.addOption("device", Invocation::tr("The modem’s serial port. There is no default."), "PATH");
    call.addOption("baud", Invocation::tr("The port’s speed; the default is %1.").arg(modem::Settings{}.baud),
                   "RATE");
    call.addOption("timeout", Invocation::tr("How long to wait for the network to take a segment."),
                   "SECONDS");
    call.addOption("segments", Invocation::tr("Send only these, such as 2,4-6."), "LIST");
    call.addOption("yes", Invocation::tr("Send without asking."));
}

modem::Settings modemSettingsOf(Invocation& call) {
    modem::Settings settings{.device = call.value("device")};
    settings.baud = call.number("baud", 50, 4'000'000).value_or(settings.baud);
    if (const auto seconds = call.number("timeout", 1, 3600)) {
        settings.networkTimeout = std::chrono::seconds(*seconds);
        settings.commandTimeout = std::min(settings.commandTimeout, settings.networkTimeout);
    }
    if (settings.device.isEmpty())
        call.misuse(Invocation::tr("--device must name the modem’s serial port."));
    else if (!call.has("yes") && (isatty(STDIN_FILENO) == 0 || call.operands().contains(u"-")))
        call.misuse(Invocation::tr("There is no terminal to confirm on; --yes sends without asking."));
    return settings;
}

bool isConfirmed(const modem::Job& job, const Message& message, const QString& device) {
    const QString question =
        Invocation::tr("Send %n segment(s) to %1 through %2? [y/N] ", nullptr,
                       static_cast<int>(job.left().size()))
            .arg(QString::fromStdString(toString(message.envelope.head.address)), device);
    std::fputs(question.toUtf8().constData(), stderr);
    std::string answer;
    std::getline(std::cin, answer);
    const QString word = QString::fromStdString(answer).trimmed().toLower();
    return word == u"y" || word == u"yes";
}

void announceSent(Invocation& call, const modem::Job& job, std::size_t index) {
    QString line = Invocation::tr("Sent segment %1 of %2").arg(index + 1).arg(job.segments.size());
    if (const auto reference = job.segments[index].reference)
        line = Invocation::tr("%1, message reference %2").arg(line).arg(*reference);
    call.write(line.toStdString() + '\n');
    std::fflush(stdout);
}

/// Ctrl+C cancels rather than kills, so that the user still learns which segments went.
void runSender(modem::Sender& sender, const modem::Settings& settings) {
    for (const int number : {SIGINT, SIGTERM})
        std::signal(number, [](int) { interrupts = interrupts + 1; });
    QEventLoop loop;
    QTimer watch;
    int heeded = 0;
    QObject::connect(&watch, &QTimer::timeout, &sender, [&] {
        for (; heeded < interrupts; ++heeded) {
            printError(
                Invocation::tr("emsc: Cancelling; interrupt again to stop without the modem’s answer."));
            sender.cancel();
        }
    });
    QObject::connect(&sender, &modem::Sender::finished, &loop, &QEventLoop::quit);
    watch.start(50ms);
    sender.start(settings);
    loop.exec();
}

void sendJob(Invocation& call, modem::Job job, const modem::Settings& settings) {
    modem::Sender sender(std::move(job));
    QObject::connect(&sender, &modem::Sender::segmentSent, &sender,
                     [&](std::size_t index) { announceSent(call, sender.job(), index); });
    runSender(sender, settings);
    if (!sender.failure())
        return;
    call.report(*sender.failure(), settings.device);
    printError(Invocation::tr("emsc: To send what is left, repeat the command with --segments %1")
                   .arg(QString::fromStdString(modem::toRanges(sender.job().left()))));
}

}  // namespace

Exit send(Invocation& call, const QString& summary) {
    addDocumentOptions(call);
    addModemOptions(call);
    if (const auto exit = call.parse(summary, 0))
        return *exit;
    const modem::Settings settings = modemSettingsOf(call);
    const std::optional<Document> document = documentOf(call);
    if (!document)
        return Exit::Usage;

    const QString path = call.operands().value(0);
    const auto plan = planDocument(call, *document, path);
    if (!plan)
        return call.finish();
    auto job = modem::jobFor(readBack(*plan).parts);
    if (!job) {
        call.report(job.error(), path);
        return call.finish();
    }
    if (call.has("segments") && !job->confineTo(call.value("segments").toStdString())) {
        call.wrongValue("segments",
                        Invocation::tr("numbers and ranges from 1 to %1").arg(job->segments.size()));
        return Exit::Usage;
    }
    if (call.has("yes") || isConfirmed(*job, document->message, settings.device))
        sendJob(call, std::move(*job), settings);
    else
        call.report(kNotConfirmed());
    return call.finish();
}

}  // namespace ems::cli
