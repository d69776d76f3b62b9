#include "core/media/render/icons.h"

#include "core/media/render/svg_cells.h"

#include <QFile>
#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>

#include <array>
#include <cmath>

namespace ems {

namespace {

constexpr float kDisabledOpacity = 0.38F;
constexpr QLatin1StringView kApplicationIcon("ems-composer");
constexpr std::array kApplicationIconSides{16, 22, 24, 32, 48, 64, 128, 256};

QString iconResource(const QString& name) {
    return QStringLiteral(":/icons/%1.svg").arg(name);
}

/// Colouring the finished shape keeps a translucent colour even where strokes cross.
QImage tintedIcon(const QString& name, int side, const QColor& color) {
    QImage image = svgCell(iconResource(name), 0, side);
    if (!image.isNull()) {
        QPainter painter(&image);
        painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
        painter.fillRect(image.rect(), color);
    }
    return image;
}

QColor iconColor(QIcon::Mode mode) {
    const QPalette::ColorRole role =
        mode == QIcon::Selected ? QPalette::HighlightedText : QPalette::WindowText;
    QColor color = QGuiApplication::palette().color(QPalette::Active, role);
    // Not every palette has a disabled colour of its own.
    if (mode == QIcon::Disabled)
        color.setAlphaF(color.alphaF() * kDisabledOpacity);
    return color;
}

class LineIconEngine final : public QIconEngine {
public:
    explicit LineIconEngine(QString name) : m_name(std::move(name)) {}

    void paint(QPainter* painter, const QRect& area, QIcon::Mode mode, QIcon::State /*state*/) override {
        paintIcon(*painter, m_name, area, iconColor(mode));
    }

    /// QIcon asks in device pixels, and sets the ratio of the result itself.
    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        return QPixmap::fromImage(tintedIcon(m_name, actualSize(size, mode, state).width(), iconColor(mode)));
    }

    QSize actualSize(const QSize& size, QIcon::Mode /*mode*/, QIcon::State /*state*/) override {
        return size.boundedTo(size.transposed());
    }

    QString iconName() override { return m_name; }
    QIconEngine* clone() const override { return new LineIconEngine(m_name); }

private:
    QString m_name;
};

}  // namespace

QIcon icon(const QString& name) {
    if (!QFile::exists(iconResource(name))) {
        qWarning("There is no icon named \"%s\"", qUtf8Printable(name));
        return {};
    }
    return QIcon(new LineIconEngine(name));
}

void paintIcon(QPainter& painter, const QString& name, const QRectF& area, const QColor& color) {
    const qreal side = std::min(area.width(), area.height());
    const QTransform toDevice = painter.deviceTransform();
    const qreal scale = std::sqrt(std::abs(toDevice.determinant()));
    const QImage image = tintedIcon(name, qRound(side * scale), color);
    if (image.isNull())
        return;

    // On whole device pixels the image is copied rather than resampled, and stays sharp.
    QRectF target({}, QSizeF(image.size()) / scale);
    target.moveCenter(area.center());
    target.moveTopLeft(toDevice.inverted().map(QPointF(toDevice.map(target.topLeft()).toPoint())));
    painter.save();
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(target, image);
    painter.restore();
}

void prepareIcons(const QStringList& names, int side) {
    for (const QString& name : names)
        svgCell(iconResource(name), 0, side);
}

QIcon applicationIcon() {
    QIcon result;
    for (const int side : kApplicationIconSides)
        result.addPixmap(QPixmap::fromImage(svgCell(iconResource(kApplicationIcon), 0, side)));
    return result;
}

void prepareApplicationIcon() {
    for (const int side : kApplicationIconSides)
        prepareIcons({kApplicationIcon}, side);
}

}  // namespace ems
