#include "widgets/learn/gallery/gallery_hint.h"

#include <QAction>
#include <QBoxLayout>
#include <QPainter>
#include <QTextEdit>

namespace ems::ui {

GalleryHint::GalleryHint(QTextEdit& editor, QAction& action) {
    setText(tr("Or start from an example…"));
    setToolTip(action.toolTip());
    setFocusPolicy(Qt::NoFocus);
    setCursor(Qt::PointingHandCursor);
    setAttribute(Qt::WA_Hover);
    auto* layout = new QVBoxLayout(editor.viewport());
    layout->setContentsMargins(12, 12, 12, 12);
    layout->addWidget(this, 0, Qt::AlignBottom | Qt::AlignLeading);

    connect(this, &QAbstractButton::clicked, &action, &QAction::trigger);
    connect(&editor, &QTextEdit::textChanged, this,
            [this, &editor] { setVisible(editor.document()->isEmpty()); });
}

QSize GalleryHint::sizeHint() const {
    return fontMetrics().size(Qt::TextSingleLine, text()) + QSize(30, 14);
}

/// Uses fixed colours, as the editor is white in any theme. A style sheet would slow start-up.
void GalleryHint::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QColor(0xBF, 0xD0, 0xF7));
    painter.setBrush(underMouse() ? QColor(0xDF, 0xE9, 0xFF) : QColor(0xEF, 0xF4, 0xFF));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
    painter.setPen(QColor(0x1D, 0x4E, 0xD8));
    painter.drawText(rect(), Qt::AlignCenter, text());
}

}  // namespace ems::ui
