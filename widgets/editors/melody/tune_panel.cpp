#include "widgets/editors/melody/tune_panel.h"

#include "core/content/melody/scanner.h"
#include "widgets/common/dialog_helpers.h"

namespace ems::ui {
namespace {

std::string headerValueOf(const QString& typed) {
    return std::string(melody::trimmed(typed.toStdString()));
}

}  // namespace

template <typename Value>
void TunePanel::set(const QString& step, Value melody::Tune::* member, Value value) {
    melody::Tune tune = m_document.tune();
    tune.*member = std::move(value);
    m_document.setTune(step, tune, m_document.selection(), UndoMerge::Continuous);
}

template <typename Value>
ValueBinding<int> TunePanel::numberBinding(const QString& step, Value melody::Tune::* member) {
    return {[this, member] { return static_cast<int>(m_document.tune().*member); },
            [this, step, member](int value) { set(step, member, static_cast<Value>(value)); }};
}

TunePanel::TunePanel(TuneDocument& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_context([this] { setEnabled(m_document.isValid()); }) {
    using melody::Tune;
    auto* tempo = new QSpinBox;
    tempo->setRange(melody::kMinBeat, melody::kMaxBeat);
    tempo->setSuffix(tr(" bpm"));
    tempo->setToolTip(tr("Quarter notes a minute"));
    auto* styles = new QComboBox;
    styles->addItems({tr("Natural"), tr("Continuous"), tr("Staccato")});
    auto* volume = new QSpinBox;
    volume->setRange(0, melody::kMaxVolume);
    volume->setToolTip(tr("The volume at the start, from 0, silent, to 15"));

    addRowTo(this);
    addText(tr("&Name:"), tr("Name"), &Tune::name, 3);
    addText(tr("Co&mposer:"), tr("Composer"), &Tune::composer, 2);
    addField(tr("&Tempo:"), tr("Tempo"),
             m_context.bindNumber(tempo, numberBinding(tr("Tempo"), &Tune::beat)));
    addField(tr("&Style:"), tr("Style"),
             m_context.bindIndex(styles, numberBinding(tr("Style"), &Tune::style)));
    addField(tr("&Volume:"), tr("Volume"),
             m_context.bindNumber(volume, numberBinding(tr("Volume"), &Tune::volume)));
    connect(&document, &TuneDocument::changed, this, [this] { m_context.refresh(); });
    m_context.refresh();
}

void TunePanel::addField(const QString& label, const QString& name, QWidget* field, int stretch) {
    field->setAccessibleName(name);
    auto* row = static_cast<QBoxLayout*>(layout());
    row->addWidget(labelFor(label, field));
    row->addWidget(field, stretch);
    row->addSpacing(6);
}

void TunePanel::addText(const QString& label, const QString& name, std::string melody::Tune::* member,
                        int stretch) {
    auto* field = new QLineEdit;
    // A space that was just typed stays in the field, though the header has none at its end.
    const auto shown = [this, field, member] {
        const std::string& value = m_document.tune().*member;
        return headerValueOf(field->text()) == value ? field->text() : QString::fromStdString(value);
    };
    const auto typed = [this, name, member](const QString& text) { set(name, member, headerValueOf(text)); };
    addField(label, name, m_context.bindText(field, {shown, typed}), stretch);
}

}  // namespace ems::ui
