#include "widgets/editors/midi/channel_list.h"

#include "core/platform/translation/language.h"
#include "widgets/common/dialog_helpers.h"

#include <QApplication>
#include <QHeaderView>
#include <QMouseEvent>

namespace ems::ui {

namespace {

constexpr int kRollMargin = 8;

enum class ChannelStatus : std::uint8_t { Audible, Silent, Masked, Dropped, AsMelody };

ChannelStatus channelStatusOf(int channel, const MidiArrangement& arrangement, const MidiChoices& choices,
                              int voices) {
    if (choices.edit.dropped[channel])
        return ChannelStatus::Dropped;
    if (choices.melodyChannel)
        return choices.melodyChannel == channel ? ChannelStatus::AsMelody : ChannelStatus::Silent;
    if (!arrangement.channelsWithNotes[channel])
        return ChannelStatus::Silent;
    return arrangement.mip && !midi::unmaskedChannels(*arrangement.mip, voices)[channel]
               ? ChannelStatus::Masked
               : ChannelStatus::Audible;
}

QString textOf(ChannelStatus channelStatus) {
    switch (channelStatus) {
    case ChannelStatus::Silent: return ChannelList::tr("No");
    case ChannelStatus::Masked: return ChannelList::tr("Masked");
    case ChannelStatus::Dropped: return ChannelList::tr("Dropped");
    case ChannelStatus::AsMelody: return ChannelList::tr("Melody");
    case ChannelStatus::Audible: break;
    }
    return ChannelList::tr("Yes");
}

/// The heading of the roll is its time axis.
class RulerHeader : public QHeaderView {
public:
    explicit RulerHeader(ChannelList& list) : QHeaderView(Qt::Horizontal, &list), m_list(list) {}

protected:
    void paintSection(QPainter* painter, const QRect& rect, int section) const override {
        painter->save();
        QHeaderView::paintSection(painter, rect, section);
        painter->restore();
        if (section != ChannelList::Roll || m_list.topLevelItemCount() == 0)
            return;
        const TimeScale scale = m_list.timeScale();
        painter->setPen(palette().color(QPalette::ButtonText));
        for (midi::MidiTime time{}; time <= scale.length; time += scale.step()) {
            const int x = qRound(scale.xOf(time));
            const QString label = clockText(time, false);
            painter->drawLine(x, rect.bottom() - 5, x, rect.bottom());
            if (x + 4 + fontMetrics().horizontalAdvance(label) < rect.right())
                painter->drawText(QRect(x + 4, rect.y(), rect.width(), rect.height()),
                                  Qt::AlignVCenter | Qt::AlignAbsolute | Qt::AlignLeft, label);
        }
    }

private:
    ChannelList& m_list;
};

}  // namespace

ChannelList::ChannelList(QWidget* parent) : QTreeWidget(parent) {
    setHeader(new RulerHeader(*this));
    setHeaderLabels({tr("Channel"), tr("Instrument"), tr("Peak"), tr("MIP"), tr("Heard"), QString()});
    headerItem()->setData(Roll, Qt::AccessibleTextRole, tr("Notes"));
    headerItem()->setToolTip(Number, tr("A channel without a tick is dropped"));
    headerItem()->setToolTip(Peak, tr("The most notes at once on this channel"));
    headerItem()->setToolTip(MipValue,
                             tr("The voices that a handset needs for this channel and all above it"));
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    header()->setSectionResizeMode(Status, QHeaderView::Fixed);
    header()->setStretchLastSection(true);
    header()->setDefaultAlignment(Qt::AlignLeading | Qt::AlignVCenter);
    int widest = fontMetrics().horizontalAdvance(headerItem()->text(Status));
    for (const ChannelStatus channelStatus :
         {ChannelStatus::Masked, ChannelStatus::Dropped, ChannelStatus::AsMelody})
        widest = std::max(widest, fontMetrics().horizontalAdvance(textOf(channelStatus)));
    setColumnWidth(Status, widest + 2 * kRollMargin);
    setAccessibleName(tr("Channels by priority"));
    setRootIsDecorated(false);
    setAllColumnsShowFocus(true);
    setMouseTracking(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(this, &QTreeWidget::itemChanged, this,
            [this](QTreeWidgetItem* item) { Q_EMIT channelToggled(m_order[indexOfTopLevelItem(item)]); });
}

void ChannelList::setArrangement(const MidiArrangement& arrangement, const MidiChoices& choices, int voices) {
    const std::optional<int> current = currentChannel();
    m_source = arrangement.source;
    m_order = choices.edit.priority.value_or(m_source->priority);
    m_from = choices.edit.from;
    m_to = choices.edit.to.value_or(m_source->song.end);
    {
        const QSignalBlocker blocker(this);
        for (int row = 0; row < std::ssize(m_order); ++row) {
            if (row == topLevelItemCount())
                addTopLevelItem(new QTreeWidgetItem);
            const int channel = m_order[row];
            const ChannelStatus channelStatus = channelStatusOf(channel, arrangement, choices, voices);
            m_silent[channel] =
                channelStatus != ChannelStatus::Audible && channelStatus != ChannelStatus::AsMelody;
            topLevelItem(row)->setCheckState(Number,
                                             choices.edit.dropped[channel] ? Qt::Unchecked : Qt::Checked);
            updateRow(row, arrangement, textOf(channelStatus));
        }
    }
    fitRows();
    setCurrentItem(
        topLevelItem(current ? static_cast<int>(std::ranges::find(m_order, *current) - m_order.begin()) : 0));
    viewport()->update();
}

void ChannelList::updateRow(int row, const MidiArrangement& arrangement, const QString& status) {
    const int channel = m_order[row];
    QStringList names;
    for (const midi::Instrument instrument : m_source->parts[channel].instruments)
        names << translated(midi::nameOf(instrument));
    const midi::Mip mip = arrangement.mip.value_or(midi::Mip{});
    const auto entry = std::ranges::find(mip, channel, &midi::MipEntry::channel);
    const auto figure = [](int count) { return count > 0 ? QString::number(count) : QStringLiteral("–"); };

    QTreeWidgetItem* item = topLevelItem(row);
    item->setText(Number, QString::number(channel + 1));
    item->setText(Instrument, names.size() > 1 ? tr("%1, …").arg(names.front()) : names.front());
    item->setToolTip(Instrument, plainToolTip(names.join(u'\n')));
    item->setText(Peak, figure(arrangement.peaks[channel]));
    item->setText(MipValue, figure(entry == mip.end() ? 0 : entry->voices));
    item->setText(Status, status);
    item->setData(Roll, Qt::AccessibleTextRole,
                  tr("%n note(s)", nullptr, static_cast<int>(m_source->parts[channel].notes.size())));
    QFont style = font();
    style.setItalic(m_silent[channel]);
    item->setFont(Status, style);
    for (const Column column : {Peak, MipValue})
        item->setTextAlignment(column, Qt::AlignCenter);
}

void ChannelList::setPlayCursor(std::optional<midi::MidiTime> time) {
    for (const auto& each : {std::exchange(m_cursor, time), time})
        if (each)
            viewport()->update(qRound(timeScale().xOf(*each)) - 2, 0, 5, viewport()->height());
}

std::optional<int> ChannelList::currentChannel() const {
    return currentItem() ? std::optional(m_order[currentIndex().row()]) : std::nullopt;
}

TimeScale ChannelList::timeScale() const {
    return {{columnViewportPosition(Roll) + kRollMargin, 0, columnWidth(Roll) - 2 * kRollMargin,
             viewport()->height()},
            std::max(m_source ? m_source->length() : midi::MidiTime{}, midi::MidiTime(1))};
}

void ChannelList::fitRows() {
    constexpr int kTallestRow = 200;
    const int rows = topLevelItemCount();
    const int room = viewport()->height();
    const QSignalBlocker blocker(this);
    for (int row = 0; row < rows; ++row) {
        const int share = room * (row + 1) / rows - room * row / rows;
        topLevelItem(row)->setSizeHint(Roll, {1, std::clamp(share, fontMetrics().height() + 5, kTallestRow)});
    }
}

/// Cached, because the play cursor causes the rows to be repainted constantly.
const QPixmap& ChannelList::rollOf(int channel, QSize size) const {
    QColor color = channelColor(channel, palette());
    if (m_silent[channel]) {
        color = palette().color(QPalette::Text);
        color.setAlpha(70);
    }
    CachedRoll& roll = m_rolls[channel];
    if (const QSize pixels = size * devicePixelRatio();
        roll.color != color || roll.picture.size() != pixels) {
        roll = {QPixmap(pixels), color};
        roll.picture.setDevicePixelRatio(devicePixelRatio());
        roll.picture.fill(Qt::transparent);
        QPainter painter(&roll.picture);
        const QRect area = QRect({}, size).adjusted(kRollMargin, 3, -kRollMargin, -4);
        paintRoll(painter, {area, timeScale().length}, *m_source, channel, color);
    }
    return roll.picture;
}

void ChannelList::drawRow(QPainter* painter, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const {
    QTreeWidget::drawRow(painter, option, index);
    const QRect cell = visualRect(index.siblingAtColumn(Roll));
    if (cell.isEmpty())
        return;
    const TimeScale scale = timeScale();
    // The full highlight colour would hide the notes, so only a tint of it is used.
    QColor tint = palette().color(QPalette::Highlight);
    tint.setAlpha(index.row() == currentIndex().row() ? 28 : 0);
    QColor line = palette().color(QPalette::Text);
    line.setAlpha(28);
    painter->fillRect(cell, palette().base());
    painter->fillRect(cell, tint);
    for (midi::MidiTime time{}; time <= scale.length; time += scale.step())
        painter->fillRect(qRound(scale.xOf(time)), cell.y(), 1, cell.height(), line);
    painter->fillRect(0, cell.bottom(), viewport()->width(), 1, line);
    painter->drawPixmap(cell.topLeft(), rollOf(m_order[index.row()], cell.size()));
}

void ChannelList::paintEvent(QPaintEvent* event) {
    QTreeWidget::paintEvent(event);
    if (m_order.empty())
        return;
    QPainter painter(viewport());
    const int bottom =
        std::min(visualItemRect(topLevelItem(topLevelItemCount() - 1)).bottom(), viewport()->height());
    const int left = columnViewportPosition(Roll);
    const int from = qRound(xOfTick(m_from));
    const int to = qRound(xOfTick(m_to));
    QColor dimColor = palette().color(QPalette::Window);
    dimColor.setAlpha(200);
    painter.fillRect(left, 0, from - left, bottom, dimColor);
    painter.fillRect(to, 0, left + columnWidth(Roll) - to, bottom, dimColor);
    for (const int x : {from, to})
        painter.fillRect(x, 0, 1, bottom, palette().highlight());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(palette().highlight());
    for (const int x : {from, to})
        painter.drawRoundedRect(QRectF(x - 3, bottom / 2.0 - 14, 7, 28), 3, 3);
    if (m_cursor)
        painter.fillRect(qRound(timeScale().xOf(*m_cursor)) - 1, 0, 2, bottom, palette().text());
}

void ChannelList::resizeEvent(QResizeEvent* event) {
    QTreeWidget::resizeEvent(event);
    fitRows();
}

void ChannelList::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space && currentChannel())
        Q_EMIT channelToggled(*currentChannel());
    else
        QTreeWidget::keyPressEvent(event);
}

double ChannelList::xOfTick(midi::Tick tick) const {
    return timeScale().xOf(m_source->clock.timeOf(tick));
}

/// Snaps to a sixteenth note, or to the end of the song.
midi::Tick ChannelList::tickAtX(int x) const {
    const midi::Tick grid = std::max(m_source->song.ticksPerBeat / 4, 1);
    const midi::Tick tick = m_source->clock.tickAt(timeScale().timeAt(x));
    return tick + grid > m_source->song.end ? m_source->song.end : (tick + grid / 2) / grid * grid;
}

std::optional<midi::Tick> ChannelList::oppositeRangeEnd(int x) const {
    if (m_order.empty())
        return std::nullopt;
    if (std::abs(x - xOfTick(m_to)) < kRollMargin)
        return m_from;
    return std::abs(x - xOfTick(m_from)) < kRollMargin ? std::optional(m_to) : std::nullopt;
}

void ChannelList::mousePressEvent(QMouseEvent* event) {
    QTreeWidget::mousePressEvent(event);
    const QPoint at = event->position().toPoint();
    if (event->button() != Qt::LeftButton || !itemAt(at))
        return;
    if (columnAt(at.x()) == Roll)
        m_drag = RangeDrag{oppositeRangeEnd(at.x()).value_or(tickAtX(at.x())), at.x()};
    else
        m_drag = RowDrag{m_order[indexAt(at).row()]};
}

void ChannelList::mouseMoveEvent(QMouseEvent* event) {
    const QPoint at = event->position().toPoint();
    if (const auto* row = std::get_if<RowDrag>(&m_drag)) {
        if (const int to = indexAt({0, at.y()}).row(); to >= 0 && m_order[to] != row->channel)
            Q_EMIT channelMoved(row->channel, to);
    } else if (auto* range = std::get_if<RangeDrag>(&m_drag)) {
        range->moved |= std::abs(at.x() - range->pressX) >= QApplication::startDragDistance();
        if (const midi::Tick tick = tickAtX(at.x()); range->moved && tick != range->anchor)
            Q_EMIT rangeDragged(std::min(tick, range->anchor), std::max(tick, range->anchor));
    } else {
        viewport()->setCursor(oppositeRangeEnd(at.x()) ? Qt::SplitHCursor : Qt::ArrowCursor);
        QTreeWidget::mouseMoveEvent(event);
    }
}

void ChannelList::mouseReleaseEvent(QMouseEvent* event) {
    m_drag = {};
    QTreeWidget::mouseReleaseEvent(event);
}

}  // namespace ems::ui
