#include "widgets/editors/melody/repeat_panel.h"

#include "widgets/common/actions.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/tool_buttons.h"

#include <QCheckBox>
#include <QComboBox>
#include <QSpinBox>

namespace ems::ui {
namespace {

/// In the order of the list.
constexpr std::array<std::optional<melody::VolumeStep>, 3> kRepeatSteps{std::nullopt, melody::VolumeStep::Up,
                                                                        melody::VolumeStep::Down};
constexpr int kMaxPassesOffered = 99;

}  // namespace

RepeatPanel::RepeatPanel(NoteInput& noteInput, QWidget* parent)
    : QWidget(parent), m_noteInput(noteInput),
      m_repeat(makeAction(this, tr("Repeat"), "repeat", Qt::CTRL | Qt::Key_R,
                          [this] {
                              m_noteInput.setRepeat(m_repeat->isChecked() ? std::optional(melody::Repeat())
                                                                          : std::nullopt);
                          })),
      m_passes(new QSpinBox), m_endless(new QCheckBox(tr("&Endless"))), m_step(new QComboBox) {
    m_repeat->setCheckable(true);
    setToolTipWithKey(m_repeat, tr("Repeat the selection or, without one, the whole tune"));
    m_passes->setAccessibleName(tr("Passes"));
    m_passes->setToolTip(tr("How often it plays in all"));
    m_passes->setSuffix(QStringLiteral(" ×"));
    m_endless->setAccessibleName(tr("Endless"));
    m_endless->setFocusPolicy(Qt::TabFocus);  // After a click, Space should still play.
    m_step->setAccessibleName(tr("Volume after each pass"));
    m_step->addItems({tr("Same volume"), tr("Ever louder"), tr("Ever softer")});

    addRowTo(this, {toolButton(m_repeat, 18, Qt::ToolButtonTextBesideIcon), m_passes, m_endless, m_step});
    refresh();

    connect(m_passes, &QSpinBox::valueChanged, this, [this] { applyRepeat(UndoMerge::Continuous); });
    connect(m_endless, &QCheckBox::clicked, this, [this] { applyRepeat(UndoMerge::Separate); });
    connect(m_step, &QComboBox::activated, this, [this] { applyRepeat(UndoMerge::Separate); });
    connect(&noteInput.document(), &TuneDocument::changed, this, &RepeatPanel::refresh);
    connect(&noteInput.document(), &TuneDocument::selectionChanged, this, &RepeatPanel::refresh);
}

void RepeatPanel::applyRepeat(UndoMerge merge) {
    const int count = m_endless->isChecked() ? melody::Repeat::kForever : m_passes->value();
    m_noteInput.setRepeat(melody::Repeat{count, kRepeatSteps.at(m_step->currentIndex())}, merge);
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
