#include "widgets/panes/problems/cost_bar.h"

#include "core/media/render/field_roles.h"
#include "core/platform/translation/language.h"

#include <QPainter>

namespace ems::ui {

CostBar::CostBar(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Shares of the cost"));
    setFixedHeight(fontMetrics().height() + 22);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    hide();
}

void CostBar::setShares(std::vector<Share> shares) {
    m_shares = std::move(shares);
    setHidden(m_shares.empty());
    update();
}

void CostBar::paintEvent(QPaintEvent*) {
    double total = 0;
    for (const Share& share : m_shares)
        total += static_cast<double>(share.octets);
    QPainter painter(this);
    painter.setPen(Qt::black);
    const QRectF bar = rect().adjusted(9, 9, -9, -3);
    double left = bar.left();
    for (const Share& share : m_shares) {
        const double width = bar.width() * static_cast<double>(share.octets) / total;
        const QRectF cell(left, bar.top(), std::max(width - 1, 0.5), bar.height());
        painter.fillRect(cell, colorOf(share.role).lighter(125));
        if (cell.width() > 2 * fontMetrics().height())
            painter.drawText(cell, Qt::AlignCenter,
                             fontMetrics().elidedText(share.name, Qt::ElideRight, qRound(cell.width()) - 4));
        left += width;
    }
}

}  // namespace ems::ui
