#include "core/io/files/pdf/page_writer.h"

#include <QAbstractTextDocumentLayout>
#include <QGlyphRun>
#include <QPagedPaintDevice>
#include <QTextBlock>
#include <QTextLayout>

#include <memory>

namespace ems {

namespace {

constexpr double kPrintUnitsPerInch = 96;
constexpr double kLeastPageWidth = 660;
constexpr double kFooterHeight = 28;
constexpr double kFloatGap = 32;
constexpr double kLineSpacing = 1.2;
constexpr QSizeF kCellPadding(4, 2);

/// With beginLayout() called.
std::unique_ptr<QTextLayout> beginText(const QString& text, const PrintStyle& style) {
    auto layout = std::make_unique<QTextLayout>(text, style.font());
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setTextDirection(text.isRightToLeft() ? Qt::RightToLeft : Qt::LeftToRight);
    option.setUseDesignMetrics(true);
    layout->setTextOption(option);
    layout->setCacheEnabled(true);
    layout->beginLayout();
    return layout;
}

std::unique_ptr<QTextLayout> wrapCell(const PrintCell& cell, QSizeF limit) {
    auto layout = beginText(cell.text, cell.style);
    for (double y = 0; y + 2 * cell.style.size < limit.height();) {
        QTextLine line = layout->createLine();
        if (!line.isValid())
            break;
        line.setLineWidth(limit.width());
        line.setPosition({0, y});
        y += line.height();
    }
    layout->endLayout();
    return layout;
}

/// Qt leaves the glyphs of a bitmap font, such as colour emoji, out of a PDF, so they go in as pictures.
void drawBitmapGlyphs(QPainter& painter, const QTextLine& line, QPointF offset) {
    constexpr int kZoom = 4;
    for (const QGlyphRun& run : line.glyphRuns()) {
        if (run.rawFont().fontTable("CBLC").isEmpty())
            continue;
        const QRectF box = line.naturalTextRect().adjusted(-1, -2, 1, 2);
        QImage image((box.size() * kZoom).toSize(), QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
        QPainter onImage(&image);
        onImage.scale(kZoom, kZoom);
        onImage.drawGlyphRun(-box.topLeft(), run);
        onImage.end();
        painter.drawImage(box.translated(offset), image);
    }
}

void drawPrintedLine(QPainter& painter, const QTextLine& line, QPointF offset) {
    line.draw(&painter, offset);
    drawBitmapGlyphs(painter, line, offset);
}

struct DocumentLine {
    QTextLine line;
    QPointF offset;  ///< Of its paragraph.

    double top() const { return offset.y() + line.y(); }
};

std::vector<DocumentLine> linesOfDocument(const QTextDocument& document) {
    std::vector<DocumentLine> lines;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        const QPointF offset = document.documentLayout()->blockBoundingRect(block).topLeft();
        for (int index = 0; index < block.layout()->lineCount(); ++index)
            lines.push_back({block.layout()->lineAt(index), offset});
    }
    return lines;
}

}  // namespace

QFont PrintStyle::font() const {
    QFont result(fixedWidth ? QStringLiteral("DejaVu Sans Mono") : QStringLiteral("DejaVu Sans"));
    result.setStyleHint(fixedWidth ? QFont::Monospace : QFont::SansSerif);
    result.setPixelSize(size);
    result.setBold(bold);
    result.setHintingPreference(QFont::PreferNoHinting);
    return result;
}

PageWriter::PageWriter(QPagedPaintDevice& device, QString footer)
    : m_device(device), m_footer(std::move(footer)) {
    if (!m_painter.begin(&device))
        return;
    const double scale =
        std::min(device.logicalDpiX() / kPrintUnitsPerInch, device.width() / kLeastPageWidth);
    m_size = {device.width() / scale, device.height() / scale - kFooterHeight};
    m_painter.scale(scale, scale);
    // Pictures would otherwise be stored as JPEG.
    m_painter.setRenderHints(QPainter::Antialiasing | QPainter::LosslessImageRendering);
}

bool PageWriter::finish() {
    paintFooter();
    return m_painter.end() && !m_failed;
}

void PageWriter::keepTogether(double height) {
    if (height > room() && m_y > 0)
        newPage();
}

QRectF PageWriter::take(double height) {
    endFloat();
    keepTogether(height);
    return {0, std::exchange(m_y, m_y + height), width(), height};
}

QRectF PageWriter::floatLeft(QSizeF size) {
    endFloat();
    keepTogether(size.height());
    m_float = {{0, m_y}, size};
    return m_float;
}

void PageWriter::endFloat() {
    m_y = std::max(m_y, std::exchange(m_float, {}).bottom());
}

void PageWriter::heading(const QString& text, QRgb color) {
    constexpr PrintStyle kHeading{.size = 14, .bold = true};
    skip(kHeading.size);
    keepTogether(5 * kHeading.size);
    paragraph(text, {kHeading.size, kHeading.bold, color});
    skip(2);
}

void PageWriter::paragraph(const QString& text, const PrintStyle& style) {
    const auto layout = beginText(text, style);
    const double height = QFontMetricsF(style.font()).height() * kLineSpacing;
    for (QTextLine line = layout->createLine(); line.isValid(); line = layout->createLine()) {
        keepTogether(height);
        line.setLineWidth(width() - left());
        m_painter.setPen(QColor::fromRgb(style.color));
        drawPrintedLine(m_painter, line, {left(), m_y});
        m_y += height;
    }
    layout->endLayout();
}

void PageWriter::richText(const QTextDocument& document, QRgb color) {
    constexpr double kLeastPiece = 40;
    const double height = document.size().height();
    const std::vector<DocumentLine> lines = linesOfDocument(document);
    QAbstractTextDocumentLayout::PaintContext context;
    context.palette.setColor(QPalette::Text, QColor::fromRgb(color));
    while (context.clip.bottom() < height) {
        const double top = context.clip.bottom();
        keepTogether(std::min(kLeastPiece, height - top));
        double bottom = height;
        if (height - top > room()) {
            bottom = top + std::min(room(), kLeastPiece / 4);
            for (const DocumentLine& each : lines)
                if (each.top() <= top + room())
                    bottom = std::max(bottom, each.top());
        }
        context.clip = {0, top, width(), bottom - top};
        const double shift = take(bottom - top).top() - top;
        m_painter.save();
        m_painter.translate(0, shift);
        m_painter.setClipRect(context.clip);
        document.documentLayout()->draw(&m_painter, context);
        for (const DocumentLine& each : lines)
            if (each.top() >= top && each.top() < bottom)
                drawBitmapGlyphs(m_painter, each.line, each.offset);
        m_painter.restore();
        if (bottom == height)
            return;
    }
}

void PageWriter::tableHeading(std::vector<PrintCell> cells) {
    m_tableHeading.clear();
    row(cells);
    m_tableHeading = std::move(cells);
}

void PageWriter::row(std::span<const PrintCell> cells) {
    std::vector<std::unique_ptr<QTextLayout>> texts;
    double height = 0;
    for (const PrintCell& cell : cells) {
        texts.push_back(
            wrapCell(cell, QSizeF(cell.share * width() - cell.indent, m_size.height()) - 2 * kCellPadding));
        height = std::max(height, texts.back()->boundingRect().height());
    }
    height += 2 * kCellPadding.height();
    if (height > room() && m_y > 0) {
        newPage();
        if (!m_tableHeading.empty())
            tableHeading(m_tableHeading);
    }
    const QRectF whole = take(height);
    double x = 0;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const QRectF box(x, whole.top(), cells[i].share * width(), whole.height());
        if (cells[i].background.alpha() > 0)
            m_painter.fillRect(box, cells[i].background);
        m_painter.setPen(QColor::fromRgb(cells[i].style.color));
        const QPointF corner(x + kCellPadding.width() + cells[i].indent, box.top() + kCellPadding.height());
        for (int line = 0; line < texts[i]->lineCount(); ++line)
            drawPrintedLine(m_painter, texts[i]->lineAt(line), corner);
        x = box.right();
    }
    m_painter.setPen(QPen(QColor::fromRgb(PrintStyle::kRule), 0.6));
    m_painter.drawLine(whole.bottomLeft(), whole.bottomRight());
}

void PageWriter::label(const QRectF& box, const QString& text, const PrintStyle& style,
                       Qt::Alignment alignment) {
    const auto layout =
        beginText(QFontMetricsF(style.font()).elidedText(text, Qt::ElideRight, box.width()), style);
    const QTextLine line = layout->createLine();
    layout->endLayout();
    const QRectF ink = line.naturalTextRect();
    const double slack = box.width() - ink.width();
    const double indent = alignment == Qt::AlignRight ? slack : alignment == Qt::AlignHCenter ? slack / 2 : 0;
    m_painter.setPen(QColor::fromRgb(style.color));
    drawPrintedLine(m_painter, line, {box.left() + indent - ink.left(), box.center().y() - ink.height() / 2});
}

void PageWriter::newPage() {
    paintFooter();
    m_failed = !m_device.newPage() || m_failed;
    m_float = {};
    m_y = 0;
    ++m_page;
}

void PageWriter::paintFooter() {
    constexpr PrintStyle kFooter{.size = 10, .color = PrintStyle::kDim};
    const QRectF line(0, m_size.height() + kFooterHeight / 2, width(), kFooterHeight / 2);
    label(line.adjusted(0, 0, -5 * kFooter.size, 0), m_footer, kFooter);
    label(line, QString::number(m_page), kFooter, Qt::AlignRight);
}

double PageWriter::left() const {
    return !m_float.isEmpty() && m_y < m_float.bottom() + kFloatGap / 2 ? m_float.right() + kFloatGap : 0;
}

}  // namespace ems
