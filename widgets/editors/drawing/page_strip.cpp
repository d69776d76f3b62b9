#include "widgets/editors/drawing/page_strip.h"

#include "core/media/vector/painting/paint.h"

#include <QPainter>

namespace ems::ui::sketch {

namespace {

constexpr QSize kThumbnail(44, 36);

/// They end where painting gets too costly: the later pages show only their numbers.
std::vector<QImage> thumbnailsOf(const wvg::Drawing& drawing, double pixelRatio) {
    constexpr std::size_t kMostShapes = 50'000;
    const wvg::Drawing still = atRest(drawing);
    std::vector<QImage> images;
    std::size_t shapes = 0;
    for (std::size_t page = 0; page < std::min<std::size_t>(still.pages.size(), 255) && shapes < kMostShapes;
         ++page) {
        drawing::Scene(still, {.page = page}).forEachShape([&](const auto&) {
            return ++shapes < kMostShapes;
        });
        QImage& image = images.emplace_back(kThumbnail * pixelRatio, QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        const QRectF picture = drawing::pictureRect(still, image.rect().adjusted(1, 1, -1, -1)).toRect();
        painter.fillRect(picture.adjusted(-1, -1, 1, 1), Qt::gray);
        painter.fillRect(picture, Qt::white);
        drawing::paint(painter, still, picture, {{.page = page}});
    }
    return images;
}

}  // namespace

PageStrip::PageStrip(Document& document, const Courier& courier, QWidget* parent)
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
    connect(this, &QListWidget::currentRowChanged, &document, &Document::goTo);
    connect(&document, &Document::changed, this, &PageStrip::refresh);
    connect(&courier, &Courier::arrived, this,
            [this, &courier] { paintPages(courier.foreseen(m_document.sheet().drawing)); });
    refresh();
}

void PageStrip::refresh() {
    const Sheet& sheet = m_document.sheet();
    const QSignalBlocker quiet(this);
    while (count() > std::ssize(sheet.drawing.pages))
        delete takeItem(count() - 1);
    while (count() < std::ssize(sheet.drawing.pages)) {
        auto* added = new QListWidgetItem(locale().toString(count() + 1));
        added->setData(Qt::AccessibleTextRole, tr("Frame %1").arg(count() + 1));
        added->setSizeHint(
            {kThumbnail.width() + fontMetrics().horizontalAdvance(added->text()) + 20, kThumbnail.height()});
        addItem(added);
    }
    setCurrentRow(static_cast<int>(sheet.page));
}

void PageStrip::paintPages(const wvg::Drawing& drawing) {
    m_job.run([drawing, ratio = devicePixelRatioF()] { return thumbnailsOf(drawing, ratio); });
}

}  // namespace ems::ui::sketch
