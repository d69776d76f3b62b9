#include "widgets/editors/drawing/page_strip.h"

#include "core/media/vector/painting/paint.h"

#include <QPainter>

namespace ems::ui::drawing_editor {

namespace {

constexpr QSize kThumbnail(44, 36);

/// Stops when painting gets too expensive; the remaining pages show only their numbers.
std::vector<QImage> thumbnailsOf(const wvg::WvgDrawing& drawing, double pixelRatio) {
    constexpr std::size_t kMaxShapes = 50'000;
    const wvg::WvgDrawing staticDrawing = withoutAnimations(drawing);
    std::vector<QImage> images;
    std::size_t shapes = 0;
    for (std::size_t page = 0;
         page < std::min<std::size_t>(staticDrawing.pages.size(), 255) && shapes < kMaxShapes; ++page) {
        drawing::DrawingScene(staticDrawing, {.page = page}).forEachShape([&](const auto&) {
            return ++shapes < kMaxShapes;
        });
        QImage& image = images.emplace_back(kThumbnail * pixelRatio, QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        const QRectF picture =
            drawing::pictureRect(staticDrawing, image.rect().adjusted(1, 1, -1, -1)).toRect();
        painter.fillRect(picture.adjusted(-1, -1, 1, 1), Qt::gray);
        painter.fillRect(picture, Qt::white);
        drawing::paint(painter, staticDrawing, picture, {{.page = page}});
    }
    return images;
}

}  // namespace

PageStrip::PageStrip(DrawingDocument& document, const BackgroundEncoder& encoder, QWidget* parent)
    : QListWidget(parent), m_document(document), m_job([this](const std::vector<QImage>& images) {
          for (int row = 0; row < std::min<int>(count(), static_cast<int>(images.size())); ++row) {
              QIcon untinted(QPixmap::fromImage(images[row]));
              untinted.addPixmap(QPixmap::fromImage(images[row]), QIcon::Selected);
              item(row)->setIcon(untinted);
          }
      }) {
    setAccessibleName(tr("Frames"));
    setFlow(LeftToRight);
    setIconSize(kThumbnail);
    setFixedHeight(kThumbnail.height() + 8);
    setFocusPolicy(Qt::TabFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(this, &QListWidget::currentRowChanged, &document, &DrawingDocument::goToPage);
    connect(&document, &DrawingDocument::changed, this, &PageStrip::refresh);
    connect(&encoder, &BackgroundEncoder::encodingFinished, this, [this, &encoder] {
        m_job.run(std::bind_front(thumbnailsOf, encoder.withKnownRounding(m_document.state().drawing),
                                  devicePixelRatioF()));
    });
    refresh();
}

void PageStrip::refresh() {
    const DrawingState& state = m_document.state();
    const QSignalBlocker blocker(this);
    while (count() > std::ssize(state.drawing.pages))
        delete takeItem(count() - 1);
    while (count() < std::ssize(state.drawing.pages)) {
        auto* added = new QListWidgetItem(locale().toString(count() + 1));
        added->setData(Qt::AccessibleTextRole, tr("Frame %1").arg(count() + 1));
        added->setSizeHint(
            {kThumbnail.width() + fontMetrics().horizontalAdvance(added->text()) + 20, kThumbnail.height()});
        addItem(added);
    }
    setCurrentRow(static_cast<int>(state.page));
}

}  // namespace ems::ui::drawing_editor
