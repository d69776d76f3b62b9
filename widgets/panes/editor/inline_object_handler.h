#pragma once

#include <QObject>
#include <QTextObjectInterface>

namespace ems::ui {

/// A property of the document: the pixels of a handset's line if it wraps as one does, else 0.
constexpr auto kHandsetLineProperty = "handsetLine";

/// Sizes and paints the objects within the editor's text.
class InlineObjectHandler : public QObject, public QTextObjectInterface {
    Q_OBJECT
    Q_INTERFACES(QTextObjectInterface)

public:
    using QObject::QObject;

    QSizeF intrinsicSize(QTextDocument* document, int position, const QTextFormat& format) override;
    void drawObject(QPainter* painter, const QRectF& rect, QTextDocument* document, int position,
                    const QTextFormat& format) override;
};

}  // namespace ems::ui
