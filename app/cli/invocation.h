#pragma once

#include "core/base/problems/problem.h"
#include "core/io/json/names.h"

#include <QCommandLineParser>
#include <QCoreApplication>
#include <QFileDevice>

#include <atomic>

namespace ems::cli {

enum class ExitCode : std::uint8_t { Success = 0, Failure = 1, UsageError = 2 };

/// One run of a command: its arguments, its output and its messages.
class Invocation {
    Q_DECLARE_TR_FUNCTIONS(Invocation)

public:
    explicit Invocation(QStringList arguments);

    /// An empty `valueName` makes the option a flag without a value.
    void addOption(const char* name, const QString& description, const char* valueName = "");
    void addOutputOption();
    /// -o for a command that writes several files itself.
    void addFolderOption();
    /// Any other option that is given twice, with different values, draws a warning.
    void allowRepeats(const QStringList& options) { m_repeatable = options; }
    void addOperand(const char* name, const QString& description);
    void allowAnyNumberOfOperands() { m_operandsUnlimited = true; }

    /// Returns an exit code if the command should not run: after --help or a usage error.
    std::optional<ExitCode> parse(const QString& summary, int minOperands);

    QStringList operands() const { return m_parser.positionalArguments(); }
    bool has(const char* option) const { return m_parser.isSet(QLatin1String(option)); }
    QString value(const char* option) const { return m_parser.value(QLatin1String(option)); }
    QStringList values(const char* option) const { return m_parser.values(QLatin1String(option)); }

    /// These return nothing if the option is absent or invalid. An invalid value also sets hasUsageError().
    std::optional<int> intValue(const char* option, int minimum, int maximum);
    template <typename Enum>
    std::optional<Enum> enumValue(const char* option, names::EnumNames<Enum> vocabulary) {
        const auto known = has(option) ? vocabulary.find(value(option).toStdString()) : std::nullopt;
        if (has(option) && !known)
            reportInvalidValue(option,
                               tr("one of: %1").arg(QString::fromStdString(joined(vocabulary.words))));
        return known;
    }

    void reportInvalidValue(const char* option, const QString& expected);
    ExitCode reportUsageError(const QString& message);
    bool hasUsageError() const { return m_usageError; }

    /// Writes to standard error. An error makes the run fail.
    void report(const Problem& problem, const QString& file = {});
    void report(std::span<const Problem> problems, const QString& file = {});
    bool failed() const { return m_failed; }
    void markFailed() { m_failed = true; }
    /// From now on a warning makes the run fail too.
    void failOnWarnings() { m_failingSeverity = Severity::Warning; }
    void markFailedBy(std::span<const Problem> problems);

    /// The lines that report() writes, for a command that writes them later.
    std::string formatProblems(std::span<const Problem> problems, const QString& file);

    /// Writes to standard output, or to a temporary file that replaces the -o file in finish().
    void write(std::string_view text);
    bool writesToTerminal() const;

    /// Leaves the -o file unchanged. For use when a failure has left the output incomplete.
    void discardOutput() { m_file.reset(); }

    ExitCode finish();

private:
    bool writesToFile() const;
    void reportRepeatedOptions();
    void openOutput();

    QStringList m_arguments;
    QStringList m_repeatable;
    QCommandLineParser m_parser;
    int m_maxOperands = 0;
    bool m_operandsUnlimited = false;
    bool m_hasOutputOption = false;
    bool m_usageError = false;
    std::atomic<bool> m_failed = false;
    Severity m_failingSeverity = Severity::Error;
    bool m_outputOpen = false;
    std::unique_ptr<QFileDevice> m_file;
    std::optional<QString> m_fileError;
};

void printError(const QString& line);

}  // namespace ems::cli
