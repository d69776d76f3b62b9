#include "widgets/common/elided_label.h"

#include "core/platform/translation/language.h"

#include <QEvent>
#include <QStylePainter>
#include <QToolTip>

namespace ems::ui {

ElidedLabel::ElidedLabel(const QString& text, QWidget* parent) : QLabel(parent) {
    setTextFormat(Qt::PlainText);
    setText(text);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
}

void ElidedLabel::showWholeText() {
    QToolTip::showText(mapToGlobal(QPoint()), plainToolTip(text()), this);
}

bool ElidedLabel::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip || fontMetrics().horizontalAdvance(text()) <= contentsRect().width())
        return QLabel::event(event);
    showWholeText();
    return true;
}

void ElidedLabel::paintEvent(QPaintEvent*) {
    QStylePainter(this).drawItemText(contentsRect(), static_cast<int>(alignment()), palette(), isEnabled(),
                                     fontMetrics().elidedText(text(), Qt::ElideRight, contentsRect().width()),
                                     foregroundRole());
}

}  // namespace ems::ui
