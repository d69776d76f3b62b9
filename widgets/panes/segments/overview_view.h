#pragma once

#include "core/document/snapshot/message_snapshot.h"
#include "core/document/snapshot/selection.h"
#include "widgets/panes/segments/segment_bar.h"
#include "widgets/panes/segments/slot_grid.h"

#include <QAbstractScrollArea>

namespace ems::ui {

/// Every segment as a bar, with the reason for its cut. It takes as many columns as it needs to show them
/// all, and in a low pane it leaves out the reasons. Left and Right move through the blocks, and the other
/// keys through the segments.
class OverviewView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit OverviewView(QWidget* parent = nullptr);

    void setSnapshot(SnapshotPtr snapshot);
    void setSelection(const MessageSelection& selection);

    /// These are in the viewport.
    QRect barRect(std::size_t part) const;
    QRect blockRect(std::size_t part, std::size_t block) const;

    /// A size at which all of it shows, for a picture.
    QSize wholeSize() const;
    QSize minimumSizeHint() const override;

Q_SIGNALS:
    /// An empty range picks only the part.
    void picked(std::size_t part, ems::ContentRange content);
    /// A double click or Enter, on an object.
    void activated();

protected:
    bool event(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Hit {
        std::size_t part = 0;
        const SegmentBlock* block = nullptr;
    };

    int heightWithReason() const;
    void arrange();
    void scrollToSelection();
    int numberWidth() const;
    QRect cellRect(std::size_t slot) const;
    QRect barIn(const QRect& cell) const;
    std::optional<Hit> hitAt(QPoint point) const;
    std::vector<Hit> contentBlocks() const;
    void stepThroughBlocks(bool forwards);
    void paintSlot(QPainter& painter, std::size_t slot) const;
    void paintWhyEmpty(QPainter& painter) const;

    SnapshotPtr m_snapshot = std::make_shared<const MessageSnapshot>();
    SegmentBar m_bar{font(), palette()};
    SlotGrid m_grid{.cell = {1, 1}};
    bool m_showsReasons = true;
    std::size_t m_part = 0;
    ContentRange m_selected;
};

}  // namespace ems::ui
