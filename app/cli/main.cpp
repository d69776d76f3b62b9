#include "app/cli/commands.h"
#include "core/base/text/unicode.h"
#include "core/platform/translation/language.h"

#include <QGuiApplication>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdio>
#include <memory>
#include <new>
#include <utility>

namespace ems::cli {
namespace {

struct Command {
    std::string_view name;
    Wording summary;
    Exit (*run)(Invocation&, const QString&);
    bool paints = false;
};

constexpr auto kCommands = std::to_array<Command>({
    {"encode", say("Command", "Turn a document or a text into PDUs."), encode},
    {"decode", say("Command", "Turn PDUs into documents, one a line."), decode},
    {"inspect", say("Command", "Name every bit of PDUs."), inspect},
    {"check", say("Command", "Name each departure from the standard, and advise on the cost."), check},
    {"render",
     say("Command", "Save a message as it looks (.png, .gif) or sounds (.wav), or its report (.html)."),
     render, true},
    {"convert", say("Command", "Convert one object between file formats."), convert, true},
    {"send", say("Command", "Send a document or a text through an AT modem."), send},
    {"journey", say("Command", "Simulate the way from sender to receiver, a step a line."), simulateJourney},
    {"profiles", say("Command", "List the targets and the models of handset."), listProfiles},
});

QString overview() {
    QString text =
        Invocation::tr("Usage: emsc COMMAND [options]\nWrites and reads rich SMS (EMS, 3GPP TS 23.040).\n\n");
    for (const Command& command : kCommands)
        text += QStringLiteral("  %1 %2\n")
                    .arg(QString::fromUtf8(command.name), -8)
                    .arg(translated(command.summary));
    return text + u'\n' + Invocation::tr("“emsc COMMAND --help” lists a command's options.");
}

Exit runWithoutCommand(const QString& word) {
    if (word == u"--version" || word == u"-v") {
        std::puts("emsc " EMS_VERSION);
        return Exit::Done;
    }
    if (word == u"--help" || word == u"-h" || word == u"help") {
        std::puts(overview().toUtf8().constData());
        return Exit::Done;
    }
    if (!word.isEmpty())
        printError(Invocation::tr("emsc: There is no command “%1”.").arg(word));
    printError(overview());
    return Exit::Usage;
}

/// Qt's GUI part complains where there is no desktop session, of which emsc needs nothing. It also tells of
/// each font that it passes over on the way to one for a script.
void printQtMessage(QtMsgType, const QMessageLogContext&, const QString& message) {
    if (!message.startsWith(u"QStandardPaths:") && !message.contains(u"OpenType support missing"))
        printError(message);
}

Exit run(std::span<char*> words) {
    QStringList arguments;
    for (const char* word : words.subspan(1))
        arguments << QString::fromLocal8Bit(word);
    const auto* command = std::ranges::find(kCommands, arguments.value(0).toStdString(), &Command::name);

    // Qt is shown no argument, or it would take those that look like its own. Fonts need its GUI part, but
    // never a display.
    int count = 1;
    qInstallMessageHandler(printQtMessage);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    const auto application = command != kCommands.end() && command->paints
                                 ? std::make_unique<QGuiApplication>(count, words.data())
                                 : std::make_unique<QCoreApplication>(count, words.data());
    installLanguage(QLocale());

    if (command == kCommands.end())
        return runWithoutCommand(arguments.value(0));
    Invocation call(arguments);
    // Qt has put U+FFFD for such bytes, which would be sent in place of the user's text.
    for (const char* word : words.subspan(1))
        if (!isUtf8(word))
            return call.misuse(
                Invocation::tr("The argument “%1” is not UTF-8.").arg(QString::fromUtf8(word)));
    try {
        return command->run(call, translated(command->summary));
    } catch (const std::bad_alloc&) {
        printError(Invocation::tr("emsc: There is not enough memory for this input."));
        return Exit::Failed;
    }
}

}  // namespace
}  // namespace ems::cli

int main(int argc, char** argv) {
    // A limit on the size of files is then an error to tell, as a full disk is.
    std::signal(SIGXFSZ, SIG_IGN);
    return std::to_underlying(ems::cli::run({argv, static_cast<std::size_t>(argc)}));
}
