#pragma once

#include <QPainter>

#include <span>
#include <vector>

class QPagedPaintDevice;
class QTextDocument;

namespace ems {

struct PrintStyle {
    static constexpr QRgb kInk = 0x1B2230;
    static constexpr QRgb kDim = 0x5A6478;
    static constexpr QRgb kRule = 0xD5DAE4;

    int size = 13;
    bool bold = false;
    QRgb color = kInk;
    bool fixedWidth = false;

    QFont font() const;
};

struct PrintCell {
    QString text;
    double share = 1;  ///< Of the width of the page.
    PrintStyle style;
    double indent = 0;
    QColor background = Qt::transparent;
};

/// Puts plain text and pictures on pages from the top down, and numbers the pages. Lengths are in 1/96 inch;
/// on paper narrower than A4, everything is scaled down.
class PageWriter {
public:
    PageWriter(QPagedPaintDevice& device, QString footer);

    bool isActive() const { return m_painter.isActive(); }
    /// Returns whether every page was taken by the device.
    bool finish();

    QPainter& painter() { return m_painter; }
    double width() const { return m_size.width(); }
    /// What is left of this page.
    double room() const { return m_size.height() - m_y; }

    /// Starts a new page unless `height` fits on this one, or this one is empty.
    void keepTogether(double height);
    void skip(double height) { m_y += height; }
    /// An area of the whole width to paint in.
    QRectF take(double height);
    /// An area at the left that paragraphs flow past, until endFloat() or the end of the page.
    QRectF floatLeft(QSizeF size);
    void endFloat();

    /// It stays with the first lines after it.
    void heading(const QString& text, QRgb color = PrintStyle::kInk);
    void paragraph(const QString& text, const PrintStyle& style = {});
    /// A document that is laid out in the width of the page. A new page starts between two of its lines.
    void richText(const QTextDocument& document, QRgb color = PrintStyle::kInk);
    /// The heading of the rows that follow, which is repeated on each page.
    void tableHeading(std::vector<PrintCell> cells);
    /// A row of a table, with a rule under it. A cell is cut off at the height of a page.
    void row(std::span<const PrintCell> cells);

    /// One line, shortened to fit `box`.
    void label(const QRectF& box, const QString& text, const PrintStyle& style,
               Qt::Alignment alignment = Qt::AlignLeft);

private:
    void newPage();
    void paintFooter();
    double left() const;

    QPagedPaintDevice& m_device;
    QPainter m_painter;
    QString m_footer;
    QSizeF m_size;  ///< Without the footer.
    QRectF m_float;
    std::vector<PrintCell> m_tableHeading;
    double m_y = 0;
    int m_page = 1;
    bool m_failed = false;
};

}  // namespace ems
