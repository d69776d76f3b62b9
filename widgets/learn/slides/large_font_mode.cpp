#include "widgets/learn/slides/large_font_mode.h"

#include <QApplication>
#include <QDialog>
#include <QEvent>
#include <QScreen>

namespace ems::ui {

namespace {

QFont scaledFont(QFont font, double factor) {
    if (font.pointSizeF() > 0)
        font.setPointSizeF(font.pointSizeF() * factor);
    else
        font.setPixelSize(qRound(font.pixelSize() * factor));
    return font;
}

}  // namespace

void LargeFontMode::enable() {
    m_normalFont = QApplication::font();
    QApplication::setFont(scaledFont(m_normalFont, kFactor));
    QApplication::instance()->installEventFilter(this);
}

void LargeFontMode::disable() {
    QApplication::instance()->removeEventFilter(this);
    QApplication::setFont(m_normalFont);
}

/// A dialog is polished once it is built, and before it gets its size.
bool LargeFontMode::eventFilter(QObject* watched, QEvent* event) {
    if (auto* dialog = event->type() == QEvent::Polish ? qobject_cast<QDialog*>(watched) : nullptr) {
        const QSize available = dialog->screen()->availableSize();
        // Only an explicitly set size overrides the application's font.
        if (dialog->minimumSizeHint().expandedTo(available) != available)
            dialog->setFont(scaledFont(m_normalFont, 1));
    }
    return false;
}

}  // namespace ems::ui
