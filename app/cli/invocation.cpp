#include "app/cli/invocation.h"

#include "core/qt/files.h"
#include "core/qt/language.h"

#include <cstdio>

namespace ems::cli {

namespace {

constexpr ProblemKind kOutputFailed{"cannot-write", Severity::Error, "",
                                    say("Problem", "Cannot write to standard output.")};

}  // namespace

void printError(const QString& line) {
    std::fputs((line + u'\n').toUtf8().constData(), stderr);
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

void Invocation::addOperand(const char* name, const QString& description) {
    m_parser.addPositionalArgument(QLatin1String(name), description);
    ++m_mostOperands;
}

std::optional<Exit> Invocation::parse(const QString& summary, int fewestOperands) {
    m_parser.setApplicationDescription(summary);
    if (!m_parser.parse(m_arguments))
        return misuse(m_parser.errorText());
    if (has("help")) {
        // Qt starts the first line with the program's name alone.
        const QString help = m_parser.helpText();
        write((tr("Usage: emsc %1").arg(m_arguments.front()) + help.mid(help.indexOf(u" ["))).toStdString());
        return finish();
    }
    if (operands().size() < fewestOperands)
        return misuse(tr("A file name is missing."));
    if (operands().size() > m_mostOperands)
        return misuse(tr("Unexpected argument “%1”.").arg(operands().at(m_mostOperands)));
    return std::nullopt;
}

std::optional<int> Invocation::number(const char* option, int least, int most) {
    if (!has(option))
        return std::nullopt;
    bool valid = false;
    const int number = value(option).toInt(&valid);
    if (valid && number >= least && number <= most)
        return number;
    wrongValue(option, tr("a whole number from %1 to %2").arg(least).arg(most));
    return std::nullopt;
}

void Invocation::wrongValue(const char* option, const QString& expected) {
    misuse(tr("--%1 is “%2”, but takes %3.").arg(QLatin1String(option), value(option), expected));
}

Exit Invocation::misuse(const QString& message) {
    printError(tr("emsc %1: %2 See “emsc %1 --help”.").arg(m_arguments.front(), message));
    m_misused = true;
    return Exit::Usage;
}

void Invocation::report(const Problem& problem, const QString& file) {
    printError(QStringLiteral("emsc: ") + translated(inFile(problem, file)));
    m_failed = m_failed || problem.severity == Severity::Error;
}

void Invocation::report(std::span<const Problem> problems, const QString& file) {
    for (const Problem& problem : problems)
        report(problem, file);
}

void Invocation::write(std::string_view text) {
    if (!m_hasOutputOption || !has("o") || value("o") == u"-" || has("help"))
        std::fwrite(text.data(), 1, text.size(), stdout);
    else
        (m_forFile ? *m_forFile : m_forFile.emplace()).append(text);
}

Exit Invocation::finish() {
    if (m_forFile)
        if (const auto written = writeFile(value("o"), asBytes(*m_forFile)); !written)
            report(written.error());
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0)
        report(kOutputFailed());
    return m_failed ? Exit::Failed : Exit::Done;
}

}  // namespace ems::cli
