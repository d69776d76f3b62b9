#include "core/io/logs/log.h"

#include "core/io/logs/log_forms.h"
#include "core/io/logs/text/text_log.h"
#include "core/platform/files/files.h"

#include <QFile>

#include <cstdio>

namespace ems {

namespace {

constexpr ProblemKind kNoPdusInForm{"no-pdus", Severity::Error, "",
                                    say("Problem", "No PDU was found in the form “%1”.")};
constexpr ProblemKind kGzipped{"compressed-file", Severity::Error, "",
                               say("Problem", "The file is compressed with gzip; unpack it first.")};

}  // namespace

Problem withHintOnForms(Problem problem, const SourceText& hint) {
    if (problem.id == problem::kFormRecognised.id || problem.id == problem::kNoPdus.id)
        problem.cause = SourceText{.source = "%1 %2"}(std::move(problem.cause), hint);
    return problem;
}

Result<std::unique_ptr<QIODevice>> openLog(const QString& path) {
    auto file = std::make_unique<QFile>(diskPath(path));
    if (!(path == u"-" ? file->open(stdin, QIODevice::ReadOnly) : file->open(QIODevice::ReadOnly)))
        return fail(inFile(problem::kCannotReadLog(file->errorString().toStdString()), path));
    return file;
}

Result<void> readLog(QIODevice& device, const LogSink& sink, const ReadProgress& progress,
                     const LogOptions& options) {
    BlockSource source(device, progress);
    PduOutput output(sink, options);
    if (const LogForm* form = fileFormOf(source.peek(), options)) {
        output.setForm(*form);
        std::get<LogForm::OfFile>(form->reader).read(source, options, output);
    } else if (source.peek().starts_with("\x1F\x8B")) {
        return fail(kGzipped());
    } else {
        TextLog(source, options, output).read();
    }
    if (source.failure())
        return fail(*source.failure());
    if (output.count() > 0)
        return {};
    return fail(options.form ? kNoPdusInForm(options.form->title) : problem::kNoPdus());
}

}  // namespace ems
