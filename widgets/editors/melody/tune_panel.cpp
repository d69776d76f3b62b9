#include "widgets/editors/melody/tune_panel.h"

#include "core/content/melody/scanner.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>

namespace ems::ui {
namespace {

std::string headerValueOf(const QString& typed) {
    return std::string(melody::trimmed(typed.toStdString()));
}

}  // namespace

template <typename Value>
void TunePanel::set(const QString& step, Value melody::Tune::* member, Value value,
                    TuneDocument::MergeGroup mergeGroup) {
    melody::Tune tune = m_document.tune();
    tune.*member = std::move(value);
    m_document.setTune(step, tune, m_document.selection(), mergeGroup);
}

TunePanel::TunePanel(TuneDocument& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_name(new QLineEdit), m_composer(new QLineEdit),
      m_tempo(new QSpinBox), m_style(new QComboBox), m_volume(new QSpinBox) {
    m_tempo->setRange(melody::kMinBeat, melody::kMaxBeat);
    m_tempo->setSuffix(tr(" bpm"));
    m_tempo->setToolTip(tr("Quarter notes a minute"));
    m_style->addItems({tr("Natural"), tr("Continuous"), tr("Staccato")});
    m_volume->setRange(0, melody::kMaxVolume);
    m_volume->setToolTip(tr("The volume at the start, from 0, silent, to 15"));

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    const auto add = [row](const QString& text, const QString& name, QWidget* field, int stretch) {
        auto* label = new QLabel(text);
        label->setBuddy(field);
        field->setAccessibleName(name);
        row->addWidget(label);
        row->addWidget(field, stretch);
        row->addSpacing(6);
    };
    add(tr("&Name:"), tr("Name"), m_name, 3);
    add(tr("Co&mposer:"), tr("Composer"), m_composer, 2);
    add(tr("&Tempo:"), tr("Tempo"), m_tempo, 0);
    add(tr("&Style:"), tr("Style"), m_style, 0);
    add(tr("&Volume:"), tr("Volume"), m_volume, 0);
    refresh();

    using melody::Tune;
    using MergeGroup = TuneDocument::MergeGroup;
    connect(m_name, &QLineEdit::textEdited, this, [this](const QString& text) {
        set(tr("Name"), &Tune::name, headerValueOf(text), MergeGroup::Name);
    });
    connect(m_composer, &QLineEdit::textEdited, this, [this](const QString& text) {
        set(tr("Composer"), &Tune::composer, headerValueOf(text), MergeGroup::Composer);
    });
    connect(m_tempo, &QSpinBox::valueChanged, this,
            [this](int beat) { set(tr("Tempo"), &Tune::beat, beat, MergeGroup::Tempo); });
    connect(m_style, &QComboBox::activated, this, [this](int index) {
        set(tr("Style"), &Tune::style, static_cast<melody::MelodyStyle>(index), MergeGroup::None);
    });
    connect(m_volume, &QSpinBox::valueChanged, this,
            [this](int level) { set(tr("Volume"), &Tune::volume, level, MergeGroup::Volume); });
    connect(&document, &TuneDocument::changed, this, &TunePanel::refresh);
}

/// A field that already has the right value is left alone, because the user may be typing in it.
void TunePanel::refresh() {
    const melody::Tune& tune = m_document.tune();
    setEnabled(m_document.isValid());
    for (const auto& [field, value] : {std::pair(m_name, tune.name), std::pair(m_composer, tune.composer)}) {
        if (headerValueOf(field->text()) != value) {
            field->setText(QString::fromStdString(value));
            field->setCursorPosition(0);
        }
    }
    for (const auto& [field, value] : {std::pair(m_tempo, tune.beat), std::pair(m_volume, tune.volume)}) {
        const QSignalBlocker blocker(field);
        if (field->value() != value)
            field->setValue(value);
    }
    m_style->setCurrentIndex(static_cast<int>(tune.style));
}

}  // namespace ems::ui
