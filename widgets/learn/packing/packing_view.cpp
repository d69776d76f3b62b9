#include "widgets/learn/packing/packing_view.h"

#include "core/media/render/icons.h"
#include "core/platform/translation/language.h"
#include "widgets/common/tool_buttons.h"
#include "widgets/learn/packing/packing_chart.h"

#include <QBoxLayout>
#include <QLabel>
#include <QScopedValueRollback>
#include <QSlider>

#include <algorithm>

namespace ems::ui {

namespace {

constexpr std::chrono::milliseconds kPackingStepInterval{1200};

/// Keeps room for two lines, so that the chart above does not jump from step to step.
class TwoLineLabel : public QLabel {
public:
    int heightForWidth(int width) const override {
        return std::max(QLabel::heightForWidth(width), 2 * fontMetrics().lineSpacing() + 2 * margin());
    }
};

/// The selection's focused bits, or else those of the character before the caret.
std::optional<BitRange> selectedBitsOf(const MessageSelection& selection, const DecodedMessage& decoded) {
    if (selection.focus)
        return selection.focus->bits;
    const auto before = std::ranges::find_if(decoded.origins, [&](const ContentOrigin& origin) {
        return origin.kind == ContentOrigin::Kind::Character && origin.place.part == selection.part &&
               origin.content.end == selection.content.begin;
    });
    return before == decoded.origins.end() ? std::nullopt : std::optional(before->place.bits);
}

}  // namespace

PackingView::PackingView(QWidget* parent)
    : QWidget(parent), m_figure(new QWidget), m_chart(new PackingChart), m_explanation(new TwoLineLabel),
      m_count(new QLabel), m_slider(new QSlider(Qt::Horizontal)) {
    m_explanation->setObjectName("explanation");
    m_explanation->setAlignment(Qt::AlignTop);
    m_explanation->setMargin(4);
    m_explanation->setTextFormat(Qt::PlainText);
    m_explanation->setWordWrap(true);
    m_figure->setBackgroundRole(QPalette::Base);
    m_figure->setAutoFillBackground(true);
    auto* figure = new QVBoxLayout(m_figure);
    figure->addWidget(m_chart, 1);
    figure->addWidget(m_explanation);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_figure, 1);
    layout->addLayout(makeControls());
    for (QVBoxLayout* column : {figure, layout}) {
        column->setContentsMargins(0, 0, 0, 0);
        column->setSpacing(0);
    }
    setFocusProxy(m_chart);

    m_stepTimer.setInterval(kPackingStepInterval);
    connect(&m_stepTimer, &QTimer::timeout, this, [this] {
        goTo(m_slider->value() + 1);
        if (m_slider->value() == lastStep())
            setPlaying(false);
    });
    connect(m_chart, &PackingChart::stepRequested, this, &PackingView::stepTo);
    connect(m_chart, &PackingChart::playRequested, this, &PackingView::togglePlaying);
    connect(m_slider, &QSlider::valueChanged, this, &PackingView::stepTo);
    setPlaying(false);
}

QLayout* PackingView::makeControls() {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(2, 1, 8, 1);
    row->setSpacing(4);
    const auto addButton = [this, row](const char* iconName, const QString& name, auto clicked) {
        QToolButton* button = toolButton(iconName, name);
        connect(button, &QToolButton::clicked, this, [this, clicked] {
            if (!isAncestorOf(window()->focusWidget()))
                m_chart->setFocus();
            clicked();
        });
        row->addWidget(button);
        return button;
    };
    addButton("move-left", tr("Back (Left)"), [this] { stepTo(m_slider->value() - 1); });
    m_play = addButton("play", {}, [this] { togglePlaying(); });
    addButton("move-right", tr("Forward (Right)"), [this] { stepTo(m_slider->value() + 1); });
    m_slider->setAccessibleName(tr("Step"));
    m_slider->setPageStep(8);
    row->addWidget(m_slider, 1);
    row->addWidget(m_count);
    return row;
}

void PackingView::setSelection(SnapshotPtr snapshot, const MessageSelection& selection) {
    if (m_picking)
        return;
    // Continuing to play would move the selection while the user types.
    setPlaying(false);
    if (snapshot != m_snapshot || selection.part != m_part) {
        m_snapshot = std::move(snapshot);
        m_part = selection.part;
        m_chart->setPdu(m_part < m_snapshot->arrivalOrder.size() ? &m_snapshot->pdu(m_part) : nullptr);
    }
    showStep(stepFor(selection));
}

int PackingView::lastStep() const {
    return std::max(0, static_cast<int>(m_chart->packedUnits().size()) - 1);
}

/// Returns the last selected unit, so that the whole selection is shown packed.
std::size_t PackingView::stepFor(const MessageSelection& selection) const {
    const std::optional<BitRange> bits = selectedBitsOf(selection, *m_snapshot->decoded);
    for (std::size_t step = m_chart->packedUnits().size(); bits && step-- > 0;)
        if (m_chart->packedUnits()[step].bits.overlaps(*bits))
            return step;
    return 0;
}

void PackingView::stepTo(int step) {
    setPlaying(false);
    goTo(step);
}

void PackingView::goTo(int step) {
    if (m_chart->packedUnits().empty())
        return;
    showStep(std::clamp(step, 0, lastStep()));
    const QScopedValueRollback picking(m_picking, true);
    Q_EMIT picked({m_part, m_chart->packedUnits()[m_chart->current()].bits});
}

void PackingView::showStep(std::size_t step) {
    const std::vector<PackedUnit>& packedUnits = m_chart->packedUnits();
    m_chart->setCurrent(step);
    const QSignalBlocker blocker(m_slider);
    m_slider->setMaximum(lastStep());
    m_slider->setValue(static_cast<int>(step));
    m_count->setText(packedUnits.empty() ? QString()
                                         : tr("Step %1 of %2").arg(step + 1).arg(packedUnits.size()));
    m_count->setMinimumWidth(
        fontMetrics().horizontalAdvance(tr("Step %1 of %2").arg(packedUnits.size()).arg(packedUnits.size())) +
        2);
    QStringList sentences;
    if (packedUnits.empty())
        sentences << tr("There is nothing to pack in this segment. Type some text.");
    else
        for (const Phrase& sentence : explanationOf(packedUnits[step]))
            sentences << translated(sentence);
    m_explanation->setText(sentences.join(u' '));
    m_chart->setAccessibleDescription(m_explanation->text());
}

void PackingView::togglePlaying() {
    if (!isPlaying() && m_slider->value() == lastStep())
        goTo(0);
    setPlaying(!isPlaying() && lastStep() > 0);
}

void PackingView::setPlaying(bool playing) {
    if (playing)
        m_stepTimer.start();
    else
        m_stepTimer.stop();
    m_play->setIcon(icon(playing ? QStringLiteral("pause") : QStringLiteral("play")));
    m_play->setAccessibleName(playing ? tr("Pause (Space)") : tr("Play (Space)"));
    m_play->setToolTip(m_play->accessibleName());
}

void PackingView::hideEvent(QHideEvent*) {
    setPlaying(false);
}

}  // namespace ems::ui
