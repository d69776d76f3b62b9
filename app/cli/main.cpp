#include "app/cli/commands.h"
#include "core/base/text/unicode.h"
#include "core/platform/system/process.h"
#include "core/platform/translation/language.h"

#include <QGuiApplication>

#include <algorithm>
#include <array>
#include <cstdio>
#include <memory>
#include <new>
#include <utility>

namespace ems::cli {
namespace {

struct CliCommand {
    std::string_view name;
    SourceText summary;
    ExitCode (*run)(Invocation&, const QString&);
    bool needsGui = false;
};

constexpr auto kCommands = std::to_array<CliCommand>({
    {"encode", say("Command", "Turn a document or a text into PDUs."), encode},
    {"adapt", say("Command", "Derive the best message for a handset and a number of segments."), adapt, true},
    {"merge", say("Command", "Make a message for each row of a spreadsheet, to export or send."), mergeRows},
    {"decode", say("Command", "Turn PDUs into documents, one line for each message."), decode},
    {"inspect", say("Command", "List the fields of each PDU, down to the bit."), inspect},
    {"check", say("Command", "Check messages against the standard, and advise on their cost."), check, true},
    {"compare", say("Command", "Compare two messages: where they are cut, and which fields differ."),
     compareInputs},
    {"render",
     say("Command",
         "Save a message as it looks (.png, .gif) or sounds (.wav), or a report or proof (.html, .pdf)."),
     render, true},
    {"convert", say("Command", "Convert one object between file formats."), convert, true},
    {"send", say("Command", "Send a document or a text through an AT modem or over SMPP."), send},
    {"listen", say("Command", "Act as an SMPP service centre, and print a document for each message."),
     listen},
    {"journey", say("Command", "Simulate the delivery from sender to receiver, one line for each step."),
     simulateJourney},
    {"testset", say("Command", "Write a folder of messages for testing a gateway or handset."), writeTestSet,
     true},
    {"lesson", say("Command", "Check a lesson, or make its worksheet."), lesson, true},
    {"profiles", say("Command", "List the targets and the models of handset."), listProfiles},
});

QString usageText() {
    QString text =
        Invocation::tr("Usage: emsc COMMAND [options]\nWrites and reads rich SMS (EMS, 3GPP TS 23.040).\n\n");
    for (const CliCommand& command : kCommands)
        text += QStringLiteral("  %1 %2\n")
                    .arg(QString::fromUtf8(command.name), -8)
                    .arg(translated(command.summary));
    return text + u'\n' + Invocation::tr("“emsc COMMAND --help” lists a command's options.");
}

ExitCode runWithoutCommand(const QString& word) {
    if (word == u"--version" || word == u"-v") {
        std::puts("emsc " EMS_VERSION);
        return ExitCode::Success;
    }
    if (word == u"--help" || word == u"-h" || word == u"help") {
        std::puts(usageText().toUtf8().constData());
        return ExitCode::Success;
    }
    if (!word.isEmpty())
        printError(Invocation::tr("emsc: There is no command “%1”.").arg(word));
    std::fputs((usageText() + u'\n').toUtf8().constData(), stderr);
    return ExitCode::UsageError;
}

void printQtMessage(QtMsgType, const QMessageLogContext&, const QString& message) {
    if (!isHarmlessQtWarning(message))
        printError(message);
}

ExitCode run(std::span<char*> words) {
    QStringList arguments;
    for (const char* word : words.subspan(1))
        arguments << QString::fromLocal8Bit(word);
    const auto command = std::ranges::find(kCommands, arguments.value(0).toStdString(), &CliCommand::name);

    // Qt gets no arguments, or it would consume those that look like its own. Fonts need Qt GUI, but no
    // display.
    int count = 1;
    qInstallMessageHandler(printQtMessage);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    const auto application = command != kCommands.end() && command->needsGui
                                 ? std::make_unique<QGuiApplication>(count, words.data())
                                 : std::make_unique<QCoreApplication>(count, words.data());
    installLanguage(QLocale());

    if (command == kCommands.end())
        return runWithoutCommand(arguments.value(0));
    Invocation invocation(arguments);
    // Qt has replaced invalid bytes with U+FFFD, which would be sent instead of the user's text.
    for (const char* word : words.subspan(1))
        if (!isUtf8(word))
            return invocation.reportUsageError(
                Invocation::tr("The argument “%1” is not UTF-8.").arg(QString::fromUtf8(word)));
    try {
        return command->run(invocation, translated(command->summary));
    } catch (const std::bad_alloc&) {
        printError(Invocation::tr("emsc: There is not enough memory for this input."));
        return ExitCode::Failure;
    }
}

}  // namespace
}  // namespace ems::cli

int main(int argc, char** argv) {
    ems::prepareProcess();
    return std::to_underlying(ems::cli::run({argv, static_cast<std::size_t>(argc)}));
}
