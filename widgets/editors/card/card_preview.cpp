#include "widgets/editors/card/card_preview.h"

#include "core/media/render/card_painter.h"

#include <QPainter>

namespace ems::ui {

CardPreview::CardPreview() {
    setAccessibleName(tr("Preview"));
}

void CardPreview::setMedia(Media media) {
    constexpr double kZoom = 1.5;
    m_media = std::move(media);
    const CardText summary = cardTextOf(m_media);
    setAccessibleDescription((QStringList{summary.title} + summary.details).join(u'\n'));
    setFixedSize(cardSize(m_media) * kZoom);
    update();
}

void CardPreview::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paintCard(painter, m_media, rect());
}

}  // namespace ems::ui
