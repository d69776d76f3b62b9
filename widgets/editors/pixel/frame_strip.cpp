#include "widgets/editors/pixel/frame_strip.h"

#include "widgets/editors/pixel/thumbnail.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace ems::ui::pixel {

namespace {

constexpr QSize kThumbnailSize(48, 48);
constexpr int kCellPadding = 6;

QSize frameCellSize(const QFontMetrics& font) {
    return kThumbnailSize + QSize(2 * kCellPadding, kCellPadding + font.height() + 4);
}

/// Makes a thumbnail only when its frame is in view and has changed.
class FrameDelegate final : public QStyledItemDelegate {
public:
    FrameDelegate(const PixelDocument& document, QObject* parent)
        : QStyledItemDelegate(parent), m_document(document) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override {
        return frameCellSize(option.fontMetrics);
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const PixelState& state = m_document.state();
        const bool current = index.row() == state.current;
        if (current)
            painter->fillRect(option.rect, option.palette.highlight());
        const QRect picture(option.rect.topLeft() + QPoint(kCellPadding, kCellPadding), kThumbnailSize);
        auto& [frame, image] = m_thumbnails[index.row()];
        const double ratio = painter->device()->devicePixelRatio();
        if (frame != state.frames[index.row()] || image.devicePixelRatio() != ratio) {
            frame = state.frames[index.row()];
            image = thumbnailOf(*frame, kThumbnailSize, ratio);
        }
        paintThumbnail(*painter, image, picture);

        QFont font = option.font;
        font.setUnderline(option.state.testFlag(QStyle::State_HasFocus));
        painter->setFont(font);
        painter->setPen(option.palette.color(current ? QPalette::HighlightedText : QPalette::Text));
        painter->drawText(option.rect.adjusted(0, kCellPadding + picture.height(), 0, 0), Qt::AlignCenter,
                          index.data().toString());
    }

private:
    const PixelDocument& m_document;
    mutable std::map<int, std::pair<PixelFramePtr, QImage>> m_thumbnails;
};

}  // namespace

FrameStrip::FrameStrip(PixelDocument& document, QWidget* parent) : QListWidget(parent), m_document(document) {
    setAccessibleName(tr("Frames"));
    setFlow(LeftToRight);
    setLayoutDirection(Qt::LeftToRight);
    setUniformItemSizes(true);
    setFocusPolicy(Qt::TabFocus);
    setHorizontalScrollMode(ScrollPerPixel);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setItemDelegate(new FrameDelegate(document, this));
    setFixedHeight(frameCellSize(fontMetrics()).height() + horizontalScrollBar()->sizeHint().height() +
                   2 * frameWidth());
    connect(&document, &PixelDocument::changed, this, &FrameStrip::syncWithDocument);
    connect(this, &QListWidget::currentRowChanged, this, [this](int index) {
        if (!m_syncing && index >= 0)
            m_document.goToFrame(index);
    });
    syncWithDocument();
}

void FrameStrip::syncWithDocument() {
    const QScopedValueRollback syncing(m_syncing, true);
    const PixelState& state = m_document.state();
    while (count() > state.frameCount())
        delete takeItem(count() - 1);
    while (count() < state.frameCount())
        addItem(QString::number(count() + 1));
    setCurrentRow(state.current);
    viewport()->update();
}

int FrameStrip::placeAt(int x) const {
    const QRect first = visualItemRect(item(0));
    return std::clamp((x - first.left()) / first.width(), 0, count() - 1);
}

void FrameStrip::mousePressEvent(QMouseEvent* event) {
    QListWidget::mousePressEvent(event);
    m_holding = event->button() == Qt::LeftButton && itemAt(event->pos()) != nullptr;
}

void FrameStrip::mouseMoveEvent(QMouseEvent* event) {
    if (!m_holding)
        return;
    m_dragX = event->pos().x();
    scrollToItem(item(placeAt(*m_dragX)));
    viewport()->update();
}

void FrameStrip::mouseReleaseEvent(QMouseEvent* event) {
    QListWidget::mouseReleaseEvent(event);
    m_holding = false;
    if (const auto x = std::exchange(m_dragX, std::nullopt))
        m_document.edit(tr("Move Frame"), [&](PixelState& state) { state.moveFrameTo(placeAt(*x)); });
    viewport()->update();
}

void FrameStrip::paintEvent(QPaintEvent* event) {
    QListWidget::paintEvent(event);
    const int place = m_dragX ? placeAt(*m_dragX) : currentRow();
    if (place == currentRow())
        return;
    const QRect cell = visualItemRect(item(place));
    QPainter(viewport())
        .fillRect(place < currentRow() ? cell.left() : cell.right() - 2, cell.top(), 3, cell.height(),
                  palette().text());
}

}  // namespace ems::ui::pixel
