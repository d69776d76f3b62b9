#include "widgets/editors/melody/repeat_panel.h"

#include "core/media/render/icons.h"
#include "widgets/editors/melody/editor_parts.h"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QSpinBox>
#include <QToolButton>

namespace ems::ui {
namespace {

/// In the order of the list.
constexpr std::array<std::optional<melody::VolumeStep>, 3> kRepeatSteps{std::nullopt, melody::VolumeStep::Up,
                                                                        melody::VolumeStep::Down};
constexpr int kMaxPassesOffered = 99;

}  // namespace

RepeatPanel::RepeatPanel(NoteInput& noteInput, QWidget* parent)
    : QWidget(parent), m_noteInput(noteInput),
      m_repeat(new QAction(icon(QStringLiteral("repeat")), tr("Repeat"), this)), m_passes(new QSpinBox),
      m_endless(new QCheckBox(tr("&Endless"))), m_step(new QComboBox) {
    m_repeat->setCheckable(true);
    m_repeat->setShortcut(Qt::CTRL | Qt::Key_R);
    m_repeat->setToolTip(tr("Repeat the selection or, without one, the whole tune"));
    QToolButton* button = melodyToolButton(m_repeat);
    button->setAccessibleName(tr("Repeat"));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_passes->setAccessibleName(tr("Passes"));
    m_passes->setToolTip(tr("How often it plays in all"));
    m_passes->setSuffix(QStringLiteral(" ×"));
    m_endless->setAccessibleName(tr("Endless"));
    m_endless->setFocusPolicy(Qt::TabFocus);  // After a click, Space should still play.
    m_step->setAccessibleName(tr("Volume after each pass"));
    m_step->addItems({tr("Same volume"), tr("Ever louder"), tr("Ever softer")});

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    for (QWidget* widget : std::initializer_list<QWidget*>{button, m_passes, m_endless, m_step})
        row->addWidget(widget);
    refresh();

    using MergeGroup = TuneDocument::MergeGroup;
    connect(m_repeat, &QAction::triggered, this,
            [this](bool on) { m_noteInput.setRepeat(on ? std::optional(melody::Repeat()) : std::nullopt); });
    connect(m_passes, &QSpinBox::valueChanged, this, [this] { applyRepeat(MergeGroup::Passes); });
    connect(m_endless, &QCheckBox::clicked, this, [this] { applyRepeat(MergeGroup::None); });
    connect(m_step, &QComboBox::activated, this, [this] { applyRepeat(MergeGroup::None); });
    connect(&noteInput.document(), &TuneDocument::changed, this, &RepeatPanel::refresh);
    connect(&noteInput.document(), &TuneDocument::selectionChanged, this, &RepeatPanel::refresh);
}

void RepeatPanel::applyRepeat(TuneDocument::MergeGroup mergeGroup) {
    const int count = m_endless->isChecked() ? melody::Repeat::kForever : m_passes->value();
    m_noteInput.setRepeat(melody::Repeat{count, kRepeatSteps.at(m_step->currentIndex())}, mergeGroup);
}

void RepeatPanel::refresh() {
    const TuneDocument& document = m_noteInput.document();
    const auto passage = document.timeline().repeatContaining(document.selection());
    const melody::Repeat repeat = passage ? passage->repeat : melody::Repeat();
    const bool endless = repeat.count == melody::Repeat::kForever;
    setEnabled(document.hasItems());
    m_repeat->setChecked(passage.has_value());
    m_endless->setEnabled(passage.has_value());
    m_endless->setChecked(endless);
    m_step->setEnabled(passage.has_value());
    m_step->setCurrentIndex(
        static_cast<int>(std::ranges::find(kRepeatSteps, repeat.step) - kRepeatSteps.begin()));

    const QSignalBlocker blocker(m_passes);
    m_passes->setEnabled(passage && !endless);
    if (!endless && m_passes->value() != repeat.count) {
        m_passes->setRange(1, std::max(kMaxPassesOffered, repeat.count));
        m_passes->setValue(repeat.count);
    }
}

}  // namespace ems::ui
