#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "app/cli/sending.h"
#include "core/analysis/conformance/conformance.h"
#include "core/analysis/diagnosis/diagnosis.h"
#include "core/io/json/document.h"
#include "core/io/smpp/listener.h"
#include "core/platform/translation/language.h"

#include <QEventLoop>

#include <cstdio>
#include <limits>

namespace ems::cli {

namespace {

constexpr int kDefaultPartWaitSeconds = 60;

/// Prints each message that a listener receives as soon as it is complete.
class MessagePrinter {
public:
    MessagePrinter(Invocation& invocation, smpp::Listener& listener, const DecodeOptions& decodeOptions,
                   std::optional<int> count, std::chrono::seconds partWait)
        : m_invocation(invocation), m_listener(listener), m_decodeOptions(decodeOptions), m_left(count),
          m_grouper({.message = [this](PduGroup group) { print(std::move(group)); }},
                    PduGrouper::Repeats::NewMessages) {
        m_silence.setSingleShot(true);
        m_silence.setInterval(partWait);
        m_silence.callOnTimeout([this] { printIncomplete(); });
    }

    void add(const RawPdu& raw) {
        m_silence.start();
        m_grouper.add(readRawPdu(raw, m_decodeOptions), raw.metadata);
    }

    void printIncomplete() { m_grouper.finish(); }

private:
    void print(PduGroup group) {
        const CaptureMetadata metadata = group.parts.front().metadata;
        DecodedMessage decoded = assembleGroup(std::move(group), m_decodeOptions, Explain::Yes);
        addDiagnosis(decoded, metadata);
        // As in decode, only what cannot be read fails the run; a broken rule is just told.
        for (const Problem& finding : checkConformance(decoded)) {
            const auto line = finding.place.line;
            printError(QStringLiteral("emsc: ") +
                       translated(line ? locatedAt(finding, line, metadata) : finding));
        }
        if (m_left == 0)
            return;
        if (hasError(decoded.problems))
            m_invocation.markFailed();
        if (!decoded.readable())
            return;
        m_invocation.write(writeDocumentLine(decoded) + '\n');
        if (m_left)
            --*m_left;
        if (std::fflush(stdout) != 0 || m_left == 0)
            m_listener.stop();
    }

    Invocation& m_invocation;
    smpp::Listener& m_listener;
    DecodeOptions m_decodeOptions;
    std::optional<int> m_left;
    PduGrouper m_grouper;
    QTimer m_silence;
};

smpp::ListenerSettings parseListenerSettings(Invocation& invocation) {
    const auto endpoint = smpp::parseEndpoint(invocation.value("smpp"));
    smpp::ListenerSettings settings{endpoint.value_or(smpp::Endpoint{}), smppPassword(), {}};
    if (!endpoint) {
        invocation.reportUsageError(
            Invocation::tr("--smpp takes PORT or ADDRESS:PORT, such as %1.").arg(smpp::kDefaultPort));
    } else if (const auto valid = validate(settings); !valid) {
        const QString cause = translated(valid.error().cause);
        invocation.reportUsageError(valid.error().id == "smpp-password-needed"
                                        ? Invocation::tr("%1 Set EMSC_SMPP_PASSWORD.").arg(cause)
                                        : cause);
    }
    return settings;
}

void addListenerOptions(Invocation& invocation) {
    invocation.addOption("smpp",
                         Invocation::tr("Where to listen; the address is 127.0.0.1 unless one is given. Any "
                                        "other needs a password in EMSC_SMPP_PASSWORD."),
                         "[ADDRESS:]PORT");
    addSmppAlphabetOption(invocation);
    invocation.addOption("count", Invocation::tr("End after this many messages."), "NUMBER");
    invocation.addOption(
        "timeout",
        Invocation::tr(
            "After this long without a segment, print the messages that lack parts; the default is %1.")
            .arg(kDefaultPartWaitSeconds),
        "SECONDS");
}

}  // namespace

ExitCode listen(Invocation& invocation, const QString& summary) {
    addListenerOptions(invocation);
    if (const auto exit = invocation.parse(summary, 0))
        return *exit;
    const smpp::ListenerSettings settings = parseListenerSettings(invocation);
    const DecodeOptions decodeOptions{.smppAlphabet =
                                          invocation.enumValue("smpp-alphabet", names::kSmppAlphabet)};
    const auto count = invocation.intValue("count", 1, std::numeric_limits<int>::max());
    const int partWait = invocation.intValue("timeout", 1, 86'400).value_or(kDefaultPartWaitSeconds);
    if (invocation.hasUsageError())
        return ExitCode::UsageError;

    smpp::Listener listener;
    MessagePrinter printer(invocation, listener, decodeOptions, count, std::chrono::seconds(partWait));
    QEventLoop loop;
    onInterrupt(loop, [&listener] { listener.stop(); });
    QObject::connect(&listener, &smpp::Listener::received, &loop,
                     [&printer](const RawPdu& raw) { printer.add(raw); });
    QObject::connect(&listener, &smpp::Listener::notice, &loop,
                     [&invocation](const Problem& problem) { invocation.report(problem); });
    QObject::connect(&listener, &smpp::Listener::stopped, &loop, &QEventLoop::quit);
    if (const auto listening = listener.listen(settings); !listening) {
        invocation.report(listening.error());
        return invocation.finish();
    }
    printError(Invocation::tr("emsc: Listening on %1").arg(toString(listener.endpoint())));
    loop.exec();
    printer.printIncomplete();
    return invocation.finish();
}

}  // namespace ems::cli
