#pragma once

#include "widgets/editors/melody/note_pen.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QSpinBox;

namespace ems::ui {

/// Makes, shows and changes the repeat at the selection.
class RepeatPanel : public QWidget {
    Q_OBJECT

public:
    explicit RepeatPanel(NotePen& pen, QWidget* parent = nullptr);

private:
    void send(TuneDocument::Run run);
    void refresh();

    NotePen& m_pen;
    QAction* m_repeat;
    QSpinBox* m_passes;
    QCheckBox* m_endless;
    QComboBox* m_step;
};

}  // namespace ems::ui
