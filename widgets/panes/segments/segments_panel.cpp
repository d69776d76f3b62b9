#include "widgets/panes/segments/segments_panel.h"

#include "core/media/render/icons.h"
#include "core/platform/translation/language.h"
#include "widgets/common/colors.h"
#include "widgets/common/tool_buttons.h"
#include "widgets/panes/fields/field_colors.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QPainter>
#include <QSpinBox>

namespace ems::ui {

namespace {

/// If the names do not fit on one line, they wrap and use a smaller font.
class ColorLegend : public QWidget {
public:
    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override { return entriesIn(width).back().area.bottom() + 1; }

protected:
    void paintEvent(QPaintEvent*) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setFont(fontFor(width()));
        painter.translate(0, (height() - heightForWidth(width())) / 2.0);
        for (const auto& [role, area] : entriesIn(width())) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(colorOf(role));
            painter.drawRoundedRect(QRectF(area.left(), QRectF(area).center().y() - 4.5, 9, 9), 2, 2);
            painter.setPen(secondaryTextColor(palette()));
            painter.drawText(area.adjusted(kSwatch, 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip,
                             translated(nameOf(role)));
        }
    }

private:
    static constexpr int kSwatch = 13;

    struct Entry {
        FieldRole role;
        QRect area;
    };

    static std::vector<Entry> flow(const QFontMetrics& metrics, int width) {
        std::vector<Entry> entries;
        QPoint next;
        for (const FieldRole role :
             {FieldRole::Smsc, FieldRole::Control, FieldRole::Address, FieldRole::Time, FieldRole::Header,
              FieldRole::Format, FieldRole::Object, FieldRole::Text}) {
            const QSize size(kSwatch + metrics.horizontalAdvance(translated(nameOf(role))), metrics.height());
            if (next.x() > 0 && next.x() + size.width() > width)
                next = {0, next.y() + size.height()};
            entries.push_back({role, {next, size}});
            next.rx() += size.width() + 8;
        }
        return entries;
    }

    QFont fontFor(int width) const {
        QFont chosen = font();
        if (flow(fontMetrics(), width).back().area.top() > 0)
            chosen.setPixelSize(fontInfo().pixelSize() * 85 / 100);
        return chosen;
    }

    std::vector<Entry> entriesIn(int width) const { return flow(QFontMetrics(fontFor(width)), width); }
};

}  // namespace

SegmentsPanel::SegmentsPanel(QWidget* parent)
    : QWidget(parent), m_view(new SegmentsView), m_number(new QSpinBox),
      m_menuButton(toolButton("pencil", tr("Edit the PDUs by hand"))) {
    auto* label = new QLabel(tr("Se&gment"));
    label->setBuddy(m_number);
    m_number->setRange(1, 1);
    m_number->setKeyboardTracking(false);
    m_number->setMinimumWidth(fontMetrics().horizontalAdvance(QStringLiteral("0000000")));
    connect(m_number, &QSpinBox::valueChanged, this, &SegmentsPanel::goTo);
    m_menuButton->setPopupMode(QToolButton::InstantPopup);

    auto* topRow = new QHBoxLayout;
    topRow->setContentsMargins(9, 0, 6, 0);
    topRow->setSpacing(6);
    topRow->addWidget(new ColorLegend, 1);
    topRow->addWidget(label);
    topRow->addWidget(m_number);
    topRow->addWidget(m_menuButton);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    layout->addLayout(topRow);
    layout->addWidget(m_view, 1);
}

void SegmentsPanel::setSnapshot(SnapshotPtr snapshot) {
    m_snapshot = snapshot;
    m_view->setSnapshot(std::move(snapshot));
    const QSignalBlocker blocker(m_number);
    m_number->setMaximum(static_cast<int>(m_snapshot->decoded->totalParts));
    m_number->setEnabled(m_number->maximum() > 1);
}

void SegmentsPanel::setSelection(const MessageSelection& selection) {
    m_part = selection.part;
    m_view->setSelection(selection);
    const QSignalBlocker blocker(m_number);
    if (const auto& parts = m_snapshot->decoded->parts; m_part < parts.size())
        m_number->setValue(static_cast<int>(parts[m_part].sequence()));
}

void SegmentsPanel::setMenu(QMenu& menu) {
    m_menuButton->setMenu(&menu);
    m_view->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_view, &QWidget::customContextMenuRequested, &menu,
            [this, &menu](QPoint point) { menu.popup(m_view->viewport()->mapToGlobal(point)); });
}

/// A missing segment is skipped, in the direction in which the number changed.
void SegmentsPanel::goTo(int number) {
    const auto& parts = m_snapshot->decoded->parts;
    if (parts.empty())
        return;
    const auto wanted = static_cast<std::size_t>(number);
    std::size_t part = std::ranges::lower_bound(parts, wanted, {}, &DecodedPdu::sequence) - parts.begin();
    if (part == parts.size() || (part > 0 && part <= m_part && parts[part].sequence() != wanted))
        --part;
    Q_EMIT m_view->picked({part, {}});
}

}  // namespace ems::ui
