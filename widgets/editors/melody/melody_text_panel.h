#pragma once

#include "widgets/editors/melody/melody_text_edit.h"

class QComboBox;

namespace ems::ui {

class MelodyNotice;

/// The iMelody text, with its problems below it and, if the text is ambiguous, the choice of octave reading.
class MelodyTextPanel : public QWidget {
    Q_OBJECT

public:
    explicit MelodyTextPanel(TuneDocument& document, QWidget* parent = nullptr);

    MelodyTextEdit& text() const { return *m_text; }

    /// Puts the cursor on the most severe problem.
    void goToProblem();

private:
    void showProblems();
    void showOctaveReading();

    TuneDocument& m_document;
    MelodyTextEdit* m_text;
    MelodyNotice* m_problems = nullptr;
    QWidget* m_readingRow;
    QComboBox* m_reading;
};

}  // namespace ems::ui
