#pragma once

#include "widgets/editors/midi/roll_painting.h"

#include <QTreeWidget>

namespace ems::ui {

/// A row for each channel, in the order of priority: its instrument, its voices and its notes over time. It
/// only signals what the user does; setArrangement() updates it.
class ChannelList : public QTreeWidget {
    Q_OBJECT

public:
    enum Column : std::uint8_t { Number, Instrument, Peak, MipValue, Status, Roll };

    explicit ChannelList(QWidget* parent = nullptr);

    /// `choices` may be newer than `arrangement`, which supplies the numbers.
    void setArrangement(const MidiArrangement& arrangement, const MidiChoices& choices, int voices);
    void setPlayCursor(std::optional<midi::MidiTime> time);
    std::optional<midi::MidiTime> playCursor() const { return m_cursor; }

    std::optional<int> currentChannel() const;
    TimeScale timeScale() const;

Q_SIGNALS:
    void channelMoved(int channel, int row);
    void rangeDragged(ems::midi::Tick from, ems::midi::Tick to);
    void channelToggled(int channel);

protected:
    void drawRow(QPainter* painter, const QStyleOptionViewItem& option,
                 const QModelIndex& index) const override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    struct RowDrag {
        int channel = 0;
    };
    struct RangeDrag {
        midi::Tick anchor = 0;
        int pressX = 0;
        bool moved = false;
    };

    struct CachedRoll {
        QPixmap picture;
        QColor color;
    };

    const QPixmap& rollOf(int channel, QSize size) const;
    void updateRow(int row, const MidiArrangement& arrangement, const QString& status);
    void fitRows();
    double xOfTick(midi::Tick tick) const;
    midi::Tick tickAtX(int x) const;

    /// The other end of the range, when `x` is on one of its ends.
    std::optional<midi::Tick> oppositeRangeEnd(int x) const;

    std::shared_ptr<const MidiSource> m_source;
    midi::ChannelPriority m_order;
    midi::Channels m_silent;
    midi::Tick m_from = 0;
    midi::Tick m_to = 0;
    std::optional<midi::MidiTime> m_cursor;
    std::variant<std::monostate, RowDrag, RangeDrag> m_drag;
    mutable std::array<CachedRoll, midi::kChannelCount> m_rolls;
};

}  // namespace ems::ui
