#include "widgets/tools/journey/sequence_chart.h"

#include "core/platform/translation/language.h"
#include "widgets/common/colors.h"

#include <QPainter>
#include <QStyledItemDelegate>
#include <QTime>

#include <utility>

namespace ems::ui {

namespace {

constexpr int kPartyHeaderHeight = 34;
constexpr double kArrowTip = 8;

void paintArrow(QPainter& painter, QPointF from, QPointF to, const journey::JourneyStep& step,
                const QColor& color) {
    const double direction = to.x() > from.x() ? 1 : -1;
    if (step.lost)
        to.rx() -= (to.x() - from.x()) / 7;
    painter.setPen(QPen(color, 1.5, step.pdu.empty() ? Qt::DashLine : Qt::SolidLine));
    painter.drawLine(from, to);
    painter.setPen(QPen(color, 2));
    painter.setBrush(color);
    if (step.lost) {
        painter.drawLine(to - QPointF(4, 4), to + QPointF(4, 4));
        painter.drawLine(to - QPointF(4, -4), to + QPointF(4, -4));
    } else {
        painter.setPen(Qt::NoPen);
        painter.drawPolygon(
            QPolygonF({to, to - QPointF(direction * kArrowTip, 4), to - QPointF(direction * kArrowTip, -4)}));
    }
}

}  // namespace

class SequenceChart::ArrowDelegate : public QStyledItemDelegate {
public:
    explicit ArrowDelegate(SequenceChart& chart) : QStyledItemDelegate(&chart), m_chart(chart) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex&) const override {
        return {0, 2 * option.fontMetrics.height() + 12};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const journey::JourneyStep& step = m_chart.m_steps[index.row()];
        const QPalette& colors = option.palette;
        const QRectF row = option.rect;
        painter->save();
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->fillRect(row, blend(colors.base().color(), colors.highlight().color(), 0.22));
            painter->fillRect(QRectF(row.topLeft(), QSizeF(3, row.height())), colors.highlight());
        }
        for (const journey::JourneyParty party : m_chart.m_parties)
            painter->fillRect(QRectF(m_chart.lifelineOf(party) - 1, row.top(), 2, row.height()),
                              blend(colors.base().color(), colors.text().color(), 0.25));
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(secondaryTextColor(colors));
        painter->drawText(row.adjusted(8, 0, 0, 0), Qt::AlignVCenter,
                          QTime(step.time.hour, step.time.minute, step.time.second).toString(Qt::ISODate));

        const QPointF from(m_chart.lifelineOf(step.from), row.center().y());
        const QPointF to(m_chart.lifelineOf(step.to), from.y());
        const bool failed = step.lost || step.decodeOptions.rpError.value_or(false);
        QRectF label(QPointF(std::min(from.x(), to.x()) + 4, row.top()),
                     QPointF(std::max(from.x(), to.x()) - 4, from.y() - 2));
        const QString title = translated(step.title);
        if (step.from == step.to) {
            const double width = option.fontMetrics.horizontalAdvance(title) + 20;
            label = {from.x() - width / 2, row.top() + 8, width, row.height() - 16};
            painter->setBrush(colors.window());
            painter->drawRoundedRect(label, 5, 5);
        } else {
            paintArrow(*painter, from, to, step, failed ? colorOf(Severity::Error) : colors.text().color());
        }
        painter->setPen(colors.text().color());
        const auto write = [&](const QString& caption, const QRectF& place) {
            painter->drawText(place, Qt::AlignCenter,
                              option.fontMetrics.elidedText(caption, Qt::ElideRight, qRound(place.width())));
        };
        write(title, label);
        painter->setPen(secondaryTextColor(colors));
        if (step.from != step.to)
            write(translated(step.detail), label.translated(0, label.height() + 2));
        painter->restore();
    }

private:
    const SequenceChart& m_chart;
};

class SequenceChart::PartyHeader : public QWidget {
public:
    explicit PartyHeader(SequenceChart& chart) : QWidget(&chart), m_chart(chart) {
        QFont bold = font();
        bold.setBold(true);
        setFont(bold);
        setAutoFillBackground(true);
    }

protected:
    void paintEvent(QPaintEvent*) override {
        QPainter painter(this);
        for (const journey::JourneyParty party : m_chart.m_parties) {
            painter.drawText(QRectF(m_chart.lifelineOf(party), 0, 0, height()),
                             Qt::AlignCenter | Qt::TextDontClip, translated(nameOf(party)));
        }
    }

private:
    const SequenceChart& m_chart;
};

SequenceChart::SequenceChart(QWidget* parent) : QListWidget(parent), m_partyHeader(new PartyHeader(*this)) {
    setAccessibleName(tr("Steps"));
    setItemDelegate(new ArrowDelegate(*this));
    setUniformItemSizes(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setViewportMargins(0, kPartyHeaderHeight, 0, 0);
}

void SequenceChart::setSteps(std::vector<journey::JourneyStep> steps) {
    clear();
    m_steps = std::move(steps);
    m_parties = {journey::JourneyParty::Sender, journey::JourneyParty::Center,
                 journey::JourneyParty::Receiver};
    for (const journey::JourneyStep& step : m_steps) {
        m_parties.insert({step.from, step.to});
        const QString caption =
            tr("%1 to %2: %3")
                .arg(translated(nameOf(step.from)), translated(nameOf(step.to)), translated(step.caption()));
        (new QListWidgetItem(caption, this))->setToolTip(plainToolTip(caption));
    }
    setCurrentRow(0);
    m_partyHeader->update();
}

const journey::JourneyStep* SequenceChart::currentStep() const {
    return currentRow() >= 0 && std::cmp_less(currentRow(), m_steps.size()) ? &m_steps[currentRow()]
                                                                            : nullptr;
}

void SequenceChart::resizeEvent(QResizeEvent* event) {
    QListWidget::resizeEvent(event);
    m_partyHeader->setGeometry(viewport()->x(), frameWidth(), viewport()->width(), kPartyHeaderHeight);
}

/// The reply address, which few journeys have, gets less room than the three that all have. The network lies
/// between the centre and the receiver.
double SequenceChart::lifelineOf(journey::JourneyParty party) const {
    const double left = fontMetrics().horizontalAdvance(QStringLiteral("00:00:00")) + 24;
    const double right =
        viewport()->width() -
        fontMetrics().horizontalAdvance(translated(nameOf(journey::JourneyParty::ReplyAddress))) * 0.65;
    const double pitch = (right - left) / (m_parties.contains(journey::JourneyParty::ReplyAddress) ? 2.4 : 2);
    if (party == journey::JourneyParty::Network)
        return std::round(left + 1.5 * pitch);
    return std::round(
        party == journey::JourneyParty::ReplyAddress ? right : left + pitch * std::to_underlying(party));
}

}  // namespace ems::ui
