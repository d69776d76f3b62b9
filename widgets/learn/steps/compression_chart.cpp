#include "widgets/learn/steps/compression_chart.h"

#include "core/media/imaging/image.h"
#include "core/media/render/field_roles.h"
#include "widgets/common/color_key.h"
#include "widgets/common/colors.h"
#include "widgets/common/fonts.h"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>

namespace ems::ui {

namespace {

constexpr double kOutputShare = 0.68;
constexpr QColor kSliceSourceColor{0xF5, 0x9E, 0x0B};

QColor colorOfToken(const LzssToken& token) {
    return colorOf(token.literal ? FieldRole::Text : FieldRole::Object);
}

/// The cells of the pixels `first` up to `end` of a picture that is `width` wide, in pixels.
QPainterPath outlineOfPixels(std::size_t first, std::size_t end, std::size_t width) {
    QPainterPath outline;
    for (std::size_t at = first; at < end; at += width - at % width)
        outline.addRect(QRect(static_cast<int>(at % width), static_cast<int>(at / width),
                              static_cast<int>(std::min(end - at, width - at % width)), 1));
    return outline.simplified();
}

}  // namespace

std::optional<QRectF> CompressionChart::OutputRows::cellOf(std::size_t offset) const {
    const auto row = std::ranges::find(rows, std::optional(offset / columns));
    if (row == rows.end())
        return std::nullopt;
    return QRectF(origin + QPointF(static_cast<double>(offset % columns) * cell.width(),
                                   static_cast<double>(row - rows.begin()) * cell.height()),
                  cell);
}

void CompressionChart::makeSteps(const MessageSnapshot* snapshot, std::size_t subject) {
    m_steps = snapshot ? std::make_unique<CompressionSteps>(*snapshot, subject) : nullptr;
}

QRectF CompressionChart::sideArea() const {
    return bodyArea().adjusted(kOutputShare * bodyArea().width() + 0.7 * lineHeight(), 0, 0, 0);
}

CompressionChart::OutputRows CompressionChart::outputRows() const {
    const QRectF area = bodyArea();
    const int ruler = fontMetrics().horizontalAdvance(QString::number(m_steps->output().size())) + 8;
    const double room = kOutputShare * area.width() - ruler;
    const double narrowest = fontMetrics().horizontalAdvance(QStringLiteral("DD")) + 4;
    OutputRows grid{.origin = area.topLeft() + QPointF(ruler, 0)};
    grid.columns = std::clamp(static_cast<int>(room / narrowest) / 4 * 4, 4, 32);
    grid.cell = {room / static_cast<double>(grid.columns), 0};
    grid.cell.setHeight(std::max(lineHeight() + 3.0, 0.75 * grid.cell.width()));
    const std::size_t capacity = std::max(3, static_cast<int>(area.height() / grid.cell.height()));
    const auto addRows = [&grid](std::size_t first, std::size_t count) {
        for (std::size_t row = first; row < first + count; ++row)
            grid.rows.emplace_back(row);
    };
    const LzssToken& own = token();
    const std::size_t beyondFirst = std::max(own.size, 1UZ) - 1;
    const std::size_t source = (own.offset - own.distance) / grid.columns;
    const std::size_t first = own.offset / grid.columns;
    const std::size_t last = (own.offset + beyondFirst) / grid.columns;
    const std::size_t sourceRows =
        std::min((own.offset - own.distance + beyondFirst) / grid.columns - source + 1, (capacity - 1) / 2);
    if (last - source < capacity || first <= source + sourceRows + 1) {
        addRows(std::min(source, last - std::min(last, capacity - 1)), capacity);
    } else {
        const std::size_t rest = capacity - sourceRows - 1;
        addRows(source, sourceRows);
        grid.rows.emplace_back();
        addRows(std::min(first, last + 1 - rest), rest);
    }
    return grid;
}

void CompressionChart::paintStep(QPainter& painter) const {
    const OutputRows grid = outputRows();
    paintKey(painter);
    paintOutput(painter, grid);
    if (const ExpandedPixels* pixels = m_steps->pixelsAt(current()))
        paintPicture(painter, *pixels);
    else
        paintAsText(painter);
    if (!token().literal)
        paintArrow(painter, grid);
}

void CompressionChart::paintKey(QPainter& painter) const {
    QRectF area = titleArea();
    area.setRight(sideArea().left());
    const std::array key{ColorKeyEntry{faint(colorOfToken({.literal = true}), 0.5), tr("Literal")},
                         ColorKeyEntry{faint(colorOfToken({}), 0.5), tr("Copied")},
                         ColorKeyEntry{kSliceSourceColor, tr("Source")},
                         ColorKeyEntry{currentColor(), tr("This step")}};
    painter.setPen(palette().text().color());
    paintColorKey(painter, area.toRect(), key);
    area.setCoords(sideArea().left(), area.top(), sideArea().right(), area.bottom());
    const QString totals =
        tr("%1 read, %2 written").arg(m_steps->octetsRead(current())).arg(token().offset + token().size);
    painter.drawText(area, Qt::AlignCenter,
                     fontMetrics().elidedText(totals, Qt::ElideRight, qRound(area.width())));
}

void CompressionChart::paintOutput(QPainter& painter, const OutputRows& grid) const {
    const LzssToken& own = token();
    const std::size_t end = own.offset + own.size;
    const std::size_t source = own.offset - own.distance;
    for (std::size_t index = 0; index < grid.rows.size(); ++index) {
        const QRectF label(0, grid.origin.y() + static_cast<double>(index) * grid.cell.height(),
                           grid.origin.x() - 6, grid.cell.height());
        const std::size_t first = grid.rows[index].value_or(0) * grid.columns;
        painter.setFont(font());
        painter.setPen(secondaryTextColor(palette()));
        if (!grid.rows[index]) {
            painter.drawText(label.translated(label.width() + 8, 0), Qt::AlignVCenter | Qt::TextDontClip,
                             QStringLiteral("· · ·"));
            continue;
        }
        if (first < end)
            painter.drawText(label, Qt::AlignRight | Qt::AlignVCenter, QString::number(first));
        for (std::size_t offset = first; offset < std::min(end, first + grid.columns); ++offset) {
            const QRectF cell = grid.cellOf(offset).value_or(QRectF());
            const std::size_t step = m_steps->stepOfOctet(offset);
            const bool isNew = offset >= own.offset;
            const bool isSource = !isNew && !own.literal && offset >= source && offset < source + own.size;
            // A gap shows where a token starts.
            painter.fillRect(cell.adjusted(offset == m_steps->token(step).offset ? 2 : 0, 1, 0.5, -1),
                             isNew      ? currentColor()
                             : isSource ? kSliceSourceColor
                                        : faint(colorOfToken(m_steps->token(step)), 0.3));
            painter.setFont(
                fontOfSize(std::max<double>(fontInfo().pixelSize() * 0.95, grid.cell.width() * 0.48)));
            painter.setPen(isNew      ? currentTextColor()
                           : isSource ? QColor(Qt::black)
                                      : palette().text().color());
            painter.drawText(cell, Qt::AlignCenter | Qt::TextDontClip,
                             QString::fromStdString(toHex(m_steps->output()[offset])));
        }
    }
}

/// From the first octet that is written to the first that is copied. It bends upwards within a row.
void CompressionChart::paintArrow(QPainter& painter, const OutputRows& grid) const {
    const auto written = grid.cellOf(token().offset);
    const auto copied = grid.cellOf(token().offset - token().distance);
    if (!written || !copied)
        return;
    const double row = grid.cell.height();
    const bool sameRow = qFuzzyCompare(written->top(), copied->top());
    const QPointF from(written->center().x(), written->top() + 2);
    const QPointF to(copied->center().x(), sameRow ? copied->top() + 2 : copied->bottom() - 3);
    const double side = sameRow ? -1 : 1;
    const QPointF neck = to + QPointF(0, side * 0.45 * row);
    QPainterPath arrow(from);
    arrow.cubicTo(from - QPointF(0, row), neck + QPointF(0, side * 0.7 * row), neck);
    QPainterPath head;
    head.addPolygon(QPolygonF({to, neck + QPointF(0.25 * row, 0), neck - QPointF(0.25 * row, 0), to}));
    painter.setRenderHint(QPainter::Antialiasing);
    paintMark(painter, arrow, kStepMarkColor);
    painter.setPen(Qt::white);
    painter.setBrush(kStepMarkColor);
    painter.drawPath(head);
}

void CompressionChart::paintPicture(QPainter& painter, const ExpandedPixels& pixels) const {
    const LzssToken& own = token();
    const FrameShape& shape = pixels.shape;
    const std::size_t end = std::max(own.offset + own.size, pixels.offset);
    const std::size_t frame = (std::max(end, pixels.offset + 1) - 1 - pixels.offset) / shape.octets();
    const std::size_t start = pixels.offset + frame * shape.octets();
    const std::size_t width = shape.width;
    const std::size_t all = width * shape.height;
    const auto pixelAt = [&](std::size_t offset) {
        return std::min(all, (std::max(offset, start) - start) * 8 / bitsPerPixel(shape.depth));
    };
    const ByteSpan written = ByteSpan(m_steps->output()).first(own.offset + own.size);
    QImage image = imaging::toImage(unpackPixels(written.subspan(std::min(start, written.size())),
                                                 shape.width, shape.height, shape.depth))
                       .convertToFormat(QImage::Format_RGB32);
    const QRgb pending = pendingPixelColor(palette()).rgb();
    for (std::size_t at = pixelAt(end); at < all; ++at)
        image.setPixel(static_cast<int>(at % width), static_cast<int>(at / width), pending);

    QRectF whole = fittedInto(image.size(), sideArea());
    whole.moveTop(sideArea().top());
    painter.drawImage(whole, image);
    painter.setPen(gridColor());
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(whole);
    const double scale = whole.width() / shape.width;
    const QTransform toChart = QTransform::fromTranslate(whole.left(), whole.top()).scale(scale, scale);
    const std::size_t source = own.offset - own.distance;
    if (!own.literal)
        paintMark(painter, toChart.map(outlineOfPixels(pixelAt(source), pixelAt(source + own.size), width)),
                  kSliceSourceColor);
    paintMark(painter, toChart.map(outlineOfPixels(pixelAt(own.offset), pixelAt(end), width)),
              currentColor());
}

/// For melodies and cards: the end of the output as characters, with a dot for what is none.
void CompressionChart::paintAsText(QPainter& painter) const {
    const QRectF area = sideArea();
    const QFontMetricsF metrics(fixedWidthFont(font()));
    const QSizeF cell(metrics.horizontalAdvance(u'0'), metrics.height());
    const std::size_t columns = std::max(1, static_cast<int>(area.width() / cell.width()));
    const std::size_t rows = std::max(1, static_cast<int>(area.height() / cell.height()));
    const std::size_t end = token().offset + token().size;
    const std::size_t first = (std::max(end / columns + 1, rows) - rows) * columns;
    painter.setFont(fixedWidthFont(font()));
    for (std::size_t offset = first; offset < end; ++offset) {
        const std::size_t row = (offset - first) / columns;
        const QRectF place(area.topLeft() + QPointF(static_cast<double>(offset % columns) * cell.width(),
                                                    static_cast<double>(row) * cell.height()),
                           cell);
        const bool isNew = offset >= token().offset;
        if (isNew)
            painter.fillRect(place, currentColor());
        painter.setPen(isNew ? currentTextColor() : palette().text().color());
        painter.drawText(place, Qt::AlignCenter | Qt::TextDontClip,
                         printableCharacter(m_steps->output()[offset]));
    }
}

std::optional<std::size_t> CompressionChart::stepAt(QPointF point) const {
    const OutputRows grid = outputRows();
    const QPointF within = point - grid.origin;
    if (within.x() < 0 || within.y() < 0)
        return std::nullopt;
    const auto row = static_cast<std::size_t>(within.y() / grid.cell.height());
    const auto column = static_cast<std::size_t>(within.x() / grid.cell.width());
    if (row >= grid.rows.size() || column >= grid.columns || !grid.rows[row])
        return std::nullopt;
    return m_steps->stepOfOctet(grid.rows[row].value_or(0) * grid.columns + column);
}

}  // namespace ems::ui
