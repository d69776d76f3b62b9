#pragma once

#include "widgets/editors/melody/melody_text.h"

class QComboBox;

namespace ems::ui {

class MelodyNotice;

/// The text, and under it what is wrong with it and, where it matters, the choice of octave reading.
class TextPanel : public QWidget {
    Q_OBJECT

public:
    explicit TextPanel(TuneDocument& document, QWidget* parent = nullptr);

    MelodyText& text() const { return *m_text; }

    /// Puts the cursor on the gravest problem.
    void goToProblem();

private:
    void showProblems();
    void showReading();

    TuneDocument& m_document;
    MelodyText* m_text;
    QAction* m_goToProblem;
    MelodyNotice* m_problems = nullptr;
    QWidget* m_readingRow;
    QComboBox* m_reading;
};

}  // namespace ems::ui
