#include "app/cli/commands.h"
#include "core/document/lessons/lesson_check.h"
#include "core/document/lessons/lesson_file.h"
#include "core/document/lessons/worksheet.h"
#include "core/platform/files/files.h"
#include "core/platform/translation/language.h"

namespace ems::cli {

namespace {

std::optional<QString> lessonUsageError(const Invocation& invocation) {
    const QString job = invocation.operands().front();
    if (job != u"check" && job != u"worksheet")
        return Invocation::tr("“%1” is neither check nor worksheet.").arg(job);
    if (job == u"check" && (invocation.has("answers") || invocation.has("o")))
        return Invocation::tr("--answers and -o are only for a worksheet.");
    if (job == u"worksheet" && suffixOf(invocation.value("o")) != u"pdf")
        return Invocation::tr("-o must name a file that ends in one of: .%1.").arg(u"pdf");
    return std::nullopt;
}

}  // namespace

ExitCode lesson(Invocation& invocation, const QString& summary) {
    invocation.addOperand("check|worksheet",
                          Invocation::tr("Name the steps that do not work, or make a worksheet as a PDF."));
    invocation.addOperand("FILE", Invocation::tr("A file NAME.lesson.json, or - for standard input."));
    invocation.addOption("answers", Invocation::tr("Fill in the answers of the worksheet."));
    invocation.addOutputOption();
    if (const auto exit = invocation.parse(summary, 2))
        return *exit;
    if (const auto error = lessonUsageError(invocation))
        return invocation.reportUsageError(*error);

    const QString path = invocation.operands().back();
    const ui::ParsedLesson parsed = ui::openLesson(path);
    invocation.report(parsed.problems, path);
    invocation.report(ui::checkLesson(parsed.lesson), path);
    if (invocation.failed())
        return ExitCode::Failure;
    if (invocation.operands().front() == u"check") {
        const Phrase summaryLine =
            sayN("Command", "%n step(s) checked: the lesson works.")(parsed.lesson.steps.size());
        invocation.write(translated(summaryLine).toStdString() + '\n');
    } else if (const auto pdf =
                   ui::worksheetPdf(parsed.lesson, ui::WorksheetAnswers{invocation.has("answers")})) {
        invocation.write(asText(*pdf));
    } else {
        invocation.report(pdf.error(), path);
    }
    return invocation.finish();
}

}  // namespace ems::cli
