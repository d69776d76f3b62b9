#include "widgets/learn/slides/large_type.h"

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

void LargeType::switchOn() {
    m_usual = QApplication::font();
    QApplication::setFont(scaledFont(m_usual, kFactor));
    QApplication::instance()->installEventFilter(this);
}

void LargeType::switchOff() {
    QApplication::instance()->removeEventFilter(this);
    QApplication::setFont(m_usual);
}

/// A dialog is polished once it is built, and before it gets its size.
bool LargeType::eventFilter(QObject* watched, QEvent* event) {
    if (auto* dialog = event->type() == QEvent::Polish ? qobject_cast<QDialog*>(watched) : nullptr) {
        const QSize room = dialog->screen()->availableSize();
        // Only a size that was set outweighs the application's.
        if (dialog->minimumSizeHint().expandedTo(room) != room)
            dialog->setFont(scaledFont(m_usual, 1));
    }
    return false;
}

}  // namespace ems::ui
