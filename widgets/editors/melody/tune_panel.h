#pragma once

#include "widgets/editors/melody/tune_document.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QSpinBox;

namespace ems::ui {

/// The header of the tune: name, composer, tempo, style and volume.
class TunePanel : public QWidget {
    Q_OBJECT

public:
    explicit TunePanel(TuneDocument& document, QWidget* parent = nullptr);

private:
    template <typename Value>
    void set(const QString& step, Value melody::Tune::* member, Value value,
             TuneDocument::MergeGroup mergeGroup);
    void refresh();

    TuneDocument& m_document;
    QLineEdit* m_name;
    QLineEdit* m_composer;
    QSpinBox* m_tempo;
    QComboBox* m_style;
    QSpinBox* m_volume;
};

}  // namespace ems::ui
