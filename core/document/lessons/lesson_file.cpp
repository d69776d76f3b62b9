#include "core/document/lessons/lesson_file.h"

#include "core/document/storage/input.h"
#include "core/platform/files/files.h"

#include <QCoreApplication>
#include <QDir>

namespace ems::ui {

namespace {

/// tools/translations.py collects the same texts.
void translateLesson(Lesson& lesson) {
    const auto lookUp = [](QString& text) {
        text = QCoreApplication::translate("Lesson", text.toUtf8().constData());
    };
    lookUp(lesson.title);
    for (LessonStep& step : lesson.steps) {
        lookUp(step.text);
        if (!step.exercise)
            continue;
        for (QString* text : {&step.exercise->question, &step.exercise->hint, &step.exercise->feedback})
            lookUp(*text);
        if (auto* task = std::get_if<ChoiceTask>(&step.exercise->task))
            std::ranges::for_each(task->choices, lookUp);
    }
}

}  // namespace

ParsedLesson parseLesson(const QByteArray& contents, const QString& path) {
    const DecodedText text = decodeText(contents);
    ParsedLesson parsed = readLesson(text.utf8);
    if (text.wasWindows1252)
        parsed.problems.insert(parsed.problems.begin(), problem::kLegacyEncoding());
    for (Problem& problem : parsed.problems)
        problem = inFile(std::move(problem), path);
    if (parsed.lesson.title.isEmpty())
        parsed.lesson.title = QFileInfo(path).baseName();
    return parsed;
}

ParsedLesson openLesson(const QString& path) {
    const auto contents = readFile(path);
    return contents ? parseLesson(*contents, path) : ParsedLesson{.problems = {contents.error()}};
}

std::vector<Lesson> builtInLessons() {
    const QDir folder(QStringLiteral(":/lessons"));
    std::vector<Lesson> lessons;
    for (const QString& name : folder.entryList(QDir::Files, QDir::Name)) {
        lessons.push_back(openLesson(folder.filePath(name)).lesson);
        translateLesson(lessons.back());
    }
    return lessons;
}

}  // namespace ems::ui
