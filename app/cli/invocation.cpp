#include "app/cli/invocation.h"

#include "core/base/text/strings.h"
#include "core/platform/files/files.h"
#include "core/platform/system/posix.h"
#include "core/platform/translation/language.h"

#include <QFileInfo>
#include <QSaveFile>

#include <cstdio>

namespace ems::cli {

namespace {

constexpr ProblemKind kOutputFailed{"cannot-write", Severity::Error, "",
                                    say("Problem", "Cannot write to standard output.")};
constexpr ProblemKind kOutputFileFailed{"cannot-write", Severity::Error, "",
                                        say("Problem", "Cannot write the file: %1.")};

constexpr ProblemKind kRepeatedOption{
    "repeated-option", Severity::Warning, "",
    say("Problem", "%1 is given more than once. Only the last value counts: “%2”.")};

std::optional<QString> errorOf(const std::expected<void, QString>& step) {
    return step ? std::nullopt : std::optional(step.error());
}

}  // namespace

void printError(const QString& line) {
    std::fputs((withVisibleControls(line.toStdString()) + '\n').c_str(), stderr);
}

Invocation::Invocation(QStringList arguments) : m_arguments(std::move(arguments)) {
    m_parser.addOption({{QStringLiteral("h"), QStringLiteral("help")}, tr("Show this help.")});
}

void Invocation::addOption(const char* name, const QString& description, const char* valueName) {
    m_parser.addOption({QLatin1String(name), description, QLatin1String(valueName)});
}

void Invocation::addOutputOption() {
    m_parser.addOption({{QStringLiteral("o"), QStringLiteral("output")},
                        tr("Write the result to FILE."),
                        QStringLiteral("FILE")});
    m_hasOutputOption = true;
}

void Invocation::addFolderOption() {
    m_parser.addOption({{QStringLiteral("o"), QStringLiteral("output")},
                        tr("Write the files into FOLDER."),
                        QStringLiteral("FOLDER")});
}

void Invocation::addOperand(const char* name, const QString& description) {
    m_parser.addPositionalArgument(QLatin1String(name), description,
                                   QLatin1String(name) + QLatin1String(m_operandsUnlimited ? "..." : ""));
    ++m_maxOperands;
}

std::optional<ExitCode> Invocation::parse(const QString& summary, int minOperands) {
    m_parser.setApplicationDescription(summary);
    if (!m_parser.parse(m_arguments))
        return reportUsageError(m_parser.errorText());
    if (has("help")) {
        // Qt starts the first line with the program's name alone.
        const QString help = m_parser.helpText();
        write((tr("Usage: emsc %1").arg(m_arguments.front()) + help.mid(help.indexOf(u" ["))).toStdString());
        return finish();
    }
    if (operands().size() < minOperands)
        return reportUsageError(tr("A file name is missing."));
    if (operands().size() > m_maxOperands && !m_operandsUnlimited)
        return reportUsageError(tr("Unexpected argument “%1”.").arg(operands().at(m_maxOperands)));
    reportRepeatedOptions();
    return std::nullopt;
}

void Invocation::reportRepeatedOptions() {
    QStringList names = m_parser.optionNames();
    names.removeDuplicates();
    for (const QString& name : std::as_const(names)) {
        const QStringList given = m_parser.values(name);
        if (given.size() < 2 || given.count(given.back()) == given.size() || m_repeatable.contains(name))
            continue;
        report(kRepeatedOption((name.size() == 1 ? "-" : "--") + name.toStdString(),
                               given.back().toStdString()));
    }
}

std::optional<int> Invocation::intValue(const char* option, int minimum, int maximum) {
    if (!has(option))
        return std::nullopt;
    bool valid = false;
    const int number = value(option).toInt(&valid);
    if (valid && number >= minimum && number <= maximum)
        return number;
    reportInvalidValue(option, tr("a whole number from %1 to %2").arg(minimum).arg(maximum));
    return std::nullopt;
}

void Invocation::reportInvalidValue(const char* option, const QString& expected) {
    reportUsageError(tr("--%1 is “%2”, but takes %3.").arg(QLatin1String(option), value(option), expected));
}

ExitCode Invocation::reportUsageError(const QString& message) {
    printError(tr("emsc %1: %2 See “emsc %1 --help”.").arg(m_arguments.front(), message));
    m_usageError = true;
    return ExitCode::UsageError;
}

void Invocation::report(const Problem& problem, const QString& file) {
    report({&problem, 1}, file);
}

void Invocation::report(std::span<const Problem> problems, const QString& file) {
    const std::string lines = formatProblems(problems, file);
    std::fwrite(lines.data(), 1, lines.size(), stderr);
}

std::string Invocation::formatProblems(std::span<const Problem> problems, const QString& file) {
    std::string lines;
    for (const Problem& problem : problems)
        lines.append("emsc: ").append(translated(inFile(problem, file)).toStdString()).append("\n");
    markFailedBy(problems);
    return lines;
}

void Invocation::markFailedBy(std::span<const Problem> problems) {
    if (std::ranges::any_of(problems,
                            [this](const Problem& each) { return each.severity >= m_failingSeverity; }))
        markFailed();
}

bool Invocation::writesToFile() const {
    return m_hasOutputOption && has("o") && value("o") != u"-" && !has("help");
}

bool Invocation::writesToTerminal() const {
    return !writesToFile() && posix::isTerminal(stdout);
}

void Invocation::openOutput() {
    m_outputOpen = true;
    if (!writesToFile()) {
        static std::array<char, 1 << 16> buffer;
        if (!writesToTerminal())
            std::setvbuf(stdout, buffer.data(), _IOFBF, buffer.size());
        return;
    }
    // A device or a pipe cannot be replaced, only written to.
    const QString path = diskPath(value("o"));
    if (const QFileInfo target(path); target.exists() && !target.isFile() && !target.isDir())
        m_file = std::make_unique<QFile>(path);
    else
        m_file = std::make_unique<QSaveFile>(path);
    if (!m_file->open(QIODevice::WriteOnly))
        m_fileError = m_file->errorString();
}

void Invocation::write(std::string_view text) {
    if (!m_outputOpen)
        openOutput();
    // One thread writes at a time, and the lock would cost as much as copying a line.
    if (!m_file)
        posix::writeWithoutLock(stdout, text);
    else if (!m_fileError)
        m_fileError = errorOf(writeTo(*m_file, text));
}

ExitCode Invocation::finish() {
    if (m_file && !m_fileError)
        m_fileError = errorOf(finishWriting(*m_file));
    if (m_fileError)
        report(kOutputFileFailed(m_fileError->toStdString()), value("o"));
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0)
        report(kOutputFailed());
    return m_failed ? ExitCode::Failure : ExitCode::Success;
}

}  // namespace ems::cli
