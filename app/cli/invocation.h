#pragma once

#include "core/base/problems/problem.h"
#include "core/io/json/names.h"

#include <QCommandLineParser>
#include <QCoreApplication>
#include <QFileDevice>

#include <atomic>

namespace ems::cli {

enum class Exit : std::uint8_t { Done = 0, Failed = 1, Usage = 2 };

/// One run of a command: its arguments, its output and its messages.
class Invocation {
    Q_DECLARE_TR_FUNCTIONS(Invocation)

public:
    explicit Invocation(QStringList arguments);

    /// An empty `valueName` makes a switch.
    void addOption(const char* name, const QString& description, const char* valueName = "");
    void addOutputOption();
    void addOperand(const char* name, const QString& description);

    /// Gives how to exit when the command is not to run: after --help, or on wrong usage.
    std::optional<Exit> parse(const QString& summary, int fewestOperands);

    QStringList operands() const { return m_parser.positionalArguments(); }
    bool has(const char* option) const { return m_parser.isSet(QLatin1String(option)); }
    QString value(const char* option) const { return m_parser.value(QLatin1String(option)); }
    QStringList values(const char* option) const { return m_parser.values(QLatin1String(option)); }

    /// These give nothing for an absent option, and for a wrong value, which makes misused() true.
    std::optional<int> number(const char* option, int least, int most);
    template <typename Enum>
    std::optional<Enum> word(const char* option, names::Vocabulary<Enum> vocabulary) {
        const auto known = has(option) ? vocabulary.find(value(option).toStdString()) : std::nullopt;
        if (has(option) && !known)
            wrongValue(option, tr("one of: %1").arg(QString::fromStdString(names::listOf(vocabulary.words))));
        return known;
    }

    void wrongValue(const char* option, const QString& expected);
    Exit misuse(const QString& message);
    bool misused() const { return m_misused; }

    /// Writes to standard error. An error makes the run fail.
    void report(const Problem& problem, const QString& file = {});
    void report(std::span<const Problem> problems, const QString& file = {});
    bool failed() const { return m_failed; }
    void markFailed() { m_failed = true; }

    /// The lines that report() writes, for a command that writes them later.
    std::string worded(std::span<const Problem> problems, const QString& file);

    /// Goes to standard output, or to a file that finish() puts in the place of that of -o.
    void write(std::string_view text);
    bool writesToTerminal() const;

    /// Leaves the file of -o as it was, after a failure that has left the output unfinished.
    void abandonOutput() { m_file.reset(); }

    Exit finish();

private:
    bool writesToFile() const;
    void openOutput();

    QStringList m_arguments;
    QCommandLineParser m_parser;
    int m_mostOperands = 0;
    bool m_hasOutputOption = false;
    bool m_misused = false;
    std::atomic<bool> m_failed = false;
    bool m_outputOpen = false;
    std::unique_ptr<QFileDevice> m_file;
    std::optional<QString> m_fileError;
};

void printError(const QString& line);

}  // namespace ems::cli
