#include "app/cli/sending.h"

#include "app/cli/inputs.h"
#include "core/base/text/strings.h"
#include "core/io/pdu_export/export_formats.h"
#include "core/platform/system/posix.h"
#include "core/platform/translation/language.h"

#include <QEventLoop>
#include <QTimer>

#include <cstdio>
#include <iostream>

namespace ems::cli {

namespace {

constexpr ProblemKind kNotConfirmed{"not-confirmed", Severity::Error, "",
                                    say("Problem", "Nothing was sent.")};
constexpr ProblemKind kSlowingDown{"smpp-throttled", Severity::Note, "",
                                   say("Problem", "The service centre asks for a lower rate; slowing down.")};
constexpr ProblemKind kReceiptsMissing{"smpp-no-receipt", Severity::Note, "",
                                       sayN("Problem", "No final receipt has come for %n segment(s).")};

void refuseOptions(Invocation& invocation, std::initializer_list<const char*> options, const char* owner) {
    for (const char* option : options)
        if (invocation.has(option))
            invocation.reportUsageError(
                Invocation::tr("--%1 goes only with --%2.").arg(QLatin1String(option), QLatin1String(owner)));
}

modem::ModemSettings parseModemSettings(Invocation& invocation) {
    refuseOptions(invocation, {"system-id", "system-type", "smpp-style", "receipt-wait"}, "smpp");
    modem::ModemSettings settings{.device = invocation.value("device")};
    settings.baud = invocation.intValue("baud", 50, 4'000'000).value_or(settings.baud);
    if (const auto seconds = invocation.intValue("timeout", 1, 3600)) {
        settings.networkTimeout = std::chrono::seconds(*seconds);
        settings.commandTimeout = std::min(settings.commandTimeout, settings.networkTimeout);
    }
    if (settings.device.isEmpty())
        invocation.reportUsageError(
            Invocation::tr("--device must name the modem’s serial port, or --smpp a service centre."));
    return settings;
}

smpp::ClientSettings parseSmppSettings(Invocation& invocation, const std::optional<Address>& from) {
    refuseOptions(invocation, {"baud"}, "device");
    smpp::ClientSettings settings{
        .server = smpp::parseEndpoint(invocation.value("smpp")).value_or(smpp::Endpoint{}),
        .credentials = {invocation.value("system-id").toStdString(), smppPassword(),
                        invocation.value("system-type").toStdString()},
        .source = from.value_or(Address{}),
        .style = parseSmppStyleOption(invocation, findPduExportFormat("smpp-hex"))};
    if (const auto seconds = invocation.intValue("timeout", 1, 3600)) {
        settings.segmentTimeout = std::chrono::seconds(*seconds);
        settings.times.bind = std::min(settings.times.bind, settings.segmentTimeout);
    }
    if (const auto seconds = invocation.intValue("receipt-wait", 0, 86'400))
        settings.receiptWait = std::chrono::seconds(*seconds);
    // The value is not quoted, since it could be a URL with a password in it.
    if (settings.server.host.isEmpty() || settings.server.port == 0)
        invocation.reportUsageError(
            Invocation::tr("--smpp takes HOST:PORT, such as 127.0.0.1:%1.").arg(smpp::kDefaultPort));
    else if (settings.credentials.systemId.empty())
        invocation.reportUsageError(Invocation::tr("--system-id must name the account."));
    return settings;
}

bool askToSend(const SendJob& job, const Connection& connection) {
    const QString question = Invocation::tr("Send %n segment(s) to %1 through %2? [y/N] ", nullptr,
                                            static_cast<int>(job.remaining().size()))
                                 .arg(translated(job.recipients()), nameOf(connection));
    std::fputs(withVisibleControls(question.toStdString()).c_str(), stderr);
    std::string answer;
    std::getline(std::cin, answer);
    const QString word = QString::fromStdString(answer).trimmed().toLower();
    return word == u"y" || word == u"yes";
}

}  // namespace

void addConnectionOptions(Invocation& invocation) {
    invocation.addOption("device", Invocation::tr("The modem’s serial port. There is no default."), "PATH");
    invocation.addOption(
        "baud", Invocation::tr("The port’s speed; the default is %1.").arg(modem::ModemSettings{}.baud),
        "RATE");
    invocation.addOption("smpp", Invocation::tr("The service centre or gateway. There is no default."),
                         "HOST:PORT");
    invocation.addOption("system-id",
                         Invocation::tr("The account there. Its password is read from EMSC_SMPP_PASSWORD."),
                         "ID");
    invocation.addOption("system-type", Invocation::tr("The account’s system_type, if it needs one."),
                         "TYPE");
    addSmppStyleOption(invocation);
    invocation.addOption(
        "receipt-wait",
        Invocation::tr("How long to wait for the receipts that a message asks for; the default is %1.")
            .arg(std::chrono::floor<std::chrono::seconds>(smpp::ClientSettings{}.receiptWait).count()),
        "SECONDS");
    invocation.addOption("timeout", Invocation::tr("How long to wait for the network to take a segment."),
                         "SECONDS");
    invocation.addOption("yes", Invocation::tr("Send without asking."));
}

bool hasConnectionOption(const Invocation& invocation) {
    return invocation.has("device") || invocation.has("smpp");
}

std::optional<Connection> parseConnection(Invocation& invocation, const std::optional<Address>& from) {
    if (invocation.has("device") && invocation.has("smpp")) {
        invocation.reportUsageError(Invocation::tr("Give either --device or --smpp."));
        return std::nullopt;
    }
    if (from && invocation.has("device"))
        refuseOptions(invocation, {"from"}, "smpp");
    const Connection connection = invocation.has("smpp") ? Connection(parseSmppSettings(invocation, from))
                                                         : parseModemSettings(invocation);
    const bool canAsk = posix::isTerminal(stdin) && !invocation.operands().contains(u"-");
    if (!invocation.hasUsageError() && !invocation.has("yes") && !canAsk)
        invocation.reportUsageError(
            Invocation::tr("There is no terminal to confirm on; --yes sends without asking."));
    return invocation.hasUsageError() ? std::nullopt : std::optional(connection);
}

std::string smppPassword() {
    return qgetenv("EMSC_SMPP_PASSWORD").toStdString();
}

bool confirmSending(Invocation& invocation, const SendJob& job, const Connection& connection) {
    const Problems problems = checkSendable(job, connection);
    invocation.report(problems, invocation.operands().value(0));
    if (hasError(problems))
        return false;
    if (invocation.has("yes") || askToSend(job, connection))
        return true;
    invocation.report(kNotConfirmed());
    return false;
}

void runSender(Invocation& invocation, Sender& sender, const Connection& connection) {
    QEventLoop loop;
    onInterrupt(loop, [&sender] {
        printError(
            Invocation::tr("emsc: Cancelling; interrupt again to stop without waiting for an answer."));
        sender.cancel();
    });
    bool throttled = false;
    QObject::connect(&sender, &Sender::activityChanged, &loop, [&] {
        if (sender.activity() == SendActivity::Throttled && !std::exchange(throttled, true))
            invocation.report(kSlowingDown(), nameOf(connection));
        if (sender.activity() == SendActivity::AwaitingReceipts && posix::isTerminal(stderr))
            printError(Invocation::tr("emsc: Waiting for receipts; Ctrl+C ends the wait."));
    });
    QObject::connect(&sender, &Sender::finished, &loop, &QEventLoop::quit);
    sender.start(connection);
    loop.exec();
    const auto missing = std::ranges::count_if(sender.job().segments, &JobSegment::lacksReceipt);
    if (missing > 0 && std::holds_alternative<smpp::ClientSettings>(connection))
        invocation.report(kReceiptsMissing(missing), nameOf(connection));
    invocation.report(sender.failures(), nameOf(connection));
}

void onInterrupt(QObject& context, std::function<void()> handler) {
    posix::countInterrupts();
    auto* timer = new QTimer(&context);
    QObject::connect(timer, &QTimer::timeout, &context,
                     [call = std::move(handler), handled = posix::interruptCount()]() mutable {
                         for (; handled < posix::interruptCount(); ++handled)
                             call();
                     });
    timer->start(std::chrono::milliseconds(50));
}

}  // namespace ems::cli
