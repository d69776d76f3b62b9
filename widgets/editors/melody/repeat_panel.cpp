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
constexpr int kMostPassesOffered = 99;

}  // namespace

RepeatPanel::RepeatPanel(NotePen& pen, QWidget* parent)
    : QWidget(parent), m_pen(pen), m_repeat(new QAction(icon(QStringLiteral("repeat")), tr("Repeat"), this)),
      m_passes(new QSpinBox), m_endless(new QCheckBox(tr("&Endless"))), m_step(new QComboBox) {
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

    using Run = TuneDocument::Run;
    connect(m_repeat, &QAction::triggered, this,
            [this](bool on) { m_pen.setRepeat(on ? std::optional(melody::Repeat()) : std::nullopt); });
    connect(m_passes, &QSpinBox::valueChanged, this, [this] { send(Run::Passes); });
    connect(m_endless, &QCheckBox::clicked, this, [this] { send(Run::None); });
    connect(m_step, &QComboBox::activated, this, [this] { send(Run::None); });
    connect(&pen.document(), &TuneDocument::changed, this, &RepeatPanel::refresh);
    connect(&pen.document(), &TuneDocument::selectionChanged, this, &RepeatPanel::refresh);
}

void RepeatPanel::send(TuneDocument::Run run) {
    const int count = m_endless->isChecked() ? melody::Repeat::kForEver : m_passes->value();
    m_pen.setRepeat(melody::Repeat{count, kRepeatSteps.at(m_step->currentIndex())}, run);
}

void RepeatPanel::refresh() {
    const TuneDocument& document = m_pen.document();
    const auto passage = document.timeline().passageAround(document.selection());
    const melody::Repeat repeat = passage ? passage->repeat : melody::Repeat();
    const bool endless = repeat.count == melody::Repeat::kForEver;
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
        m_passes->setRange(1, std::max(kMostPassesOffered, repeat.count));
        m_passes->setValue(repeat.count);
    }
}

}  // namespace ems::ui
