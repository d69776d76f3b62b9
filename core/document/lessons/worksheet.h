#pragma once

#include "core/document/lessons/lesson.h"

namespace ems::ui {

enum class WorksheetAnswers : bool { Blank, Shown };

/// A PDF with each step's text, the handset's screen, the octets and the exercise. It needs a
/// QGuiApplication, and takes too long for the UI thread.
Result<Bytes> worksheetPdf(const Lesson& lesson, WorksheetAnswers answers);

}  // namespace ems::ui
