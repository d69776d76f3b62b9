#pragma once

#include "core/document/lessons/lesson.h"

#include <QByteArray>

/// The lesson file, NAME.lesson.json (docs/lessons.md).
namespace ems::ui {

constexpr int kLessonFormat = 1;

struct ParsedLesson {
    /// It has no steps if the file cannot be used. A step with an error keeps whatever else it has.
    Lesson lesson;
    Problems problems;
};

ParsedLesson readLesson(std::string_view utf8);
/// `contents` are those of the file `path`, which the problems name. It is the title of a lesson without one.
ParsedLesson parseLesson(const QByteArray& contents, const QString& path);
ParsedLesson openLesson(const QString& path);

/// Self-contained, and pretty-printed for reading and for diffs.
std::string writeLesson(const Lesson& lesson);

/// Those under resources/lessons, in their order and in the user's language.
std::vector<Lesson> builtInLessons();

}  // namespace ems::ui
