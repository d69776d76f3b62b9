#pragma once

#include "widgets/editors/melody/note_input.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QSpinBox;

namespace ems::ui {

/// Makes, shows and changes the repeat at the selection.
class RepeatPanel : public QWidget {
    Q_OBJECT

public:
    explicit RepeatPanel(NoteInput& noteInput, QWidget* parent = nullptr);

private:
    void applyRepeat(UndoMerge merge);
    void refresh();

    NoteInput& m_noteInput;
    QAction* m_repeat;
    QSpinBox* m_passes;
    QCheckBox* m_endless;
    QComboBox* m_step;
};

}  // namespace ems::ui
