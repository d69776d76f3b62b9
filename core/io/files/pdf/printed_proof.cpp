#include "core/io/files/pdf/printed_proof.h"

#include "core/media/imaging/image.h"
#include "core/platform/translation/language.h"

#include <algorithm>

namespace ems {

namespace {

constexpr double kPrintedScreenWidth = 256;
/// About 300 dots an inch.
constexpr int kPrintedScreenPixels = 800;
constexpr QMarginsF kPrintedBezel(16, 40, 16, 60);
constexpr double kPrintedGap = 12;
constexpr int kMostPrintedFrames = 8;
constexpr QSizeF kPrintedFrameLimit(120, 84);
constexpr QRgb kPrintedWarningColor = 0xA15C00;

class ProofPrinter {
public:
    ProofPrinter(PageWriter& pages, const Proof& proof)
        : m_pages(pages), m_painter(pages.painter()), m_proof(proof),
          m_zoom(std::max(2, kPrintedScreenPixels / proof.layout.width())) {}

    void print() {
        m_pages.paragraph(m_proof.title, {.size = 26, .bold = true});
        m_pages.paragraph(m_proof.summary, {.size = 14, .color = PrintStyle::kDim});
        m_pages.skip(2 * kPrintedGap);
        const int printed = printHandset();
        for (const ProofSection& section : m_proof.sections) {
            m_pages.heading(section.heading, section.isWarning ? kPrintedWarningColor : PrintStyle::kInk);
            for (const QString& line : section.lines)
                m_pages.paragraph(line, {.size = 12});
        }
        m_pages.skip(kPrintedGap);
        m_pages.paragraph(m_proof.caveat, {.size = 10, .color = PrintStyle::kDim});
        m_pages.endFloat();
        printRestOfScreen(printed);
        printMovement();
    }

private:
    /// At most `rows` from `top` on. Unless that is the end, it stops between two lines if it can.
    QImage pieceFrom(int top, int rows) const {
        rows = std::clamp(rows, 1, m_proof.rows - top);
        QImage image = m_proof.render({0, top, m_proof.layout.width(), rows}, m_zoom);
        if (top + rows == m_proof.rows)
            return image;
        for (int end = rows; end > rows / 2; --end)
            if (const auto row = imaging::rowOf(image, end * m_zoom - 1);
                std::ranges::count(row, row.front()) == std::ssize(row))
                return image.copy(0, 0, image.width(), end * m_zoom);
        return image;
    }

    /// Paper does not scroll, so the screen is as long as the page allows. Returns the rows that it shows.
    int printHandset() {
        const double scale = kPrintedScreenWidth / m_proof.layout.width();
        const double room = m_pages.room() - kPrintedBezel.top() - kPrintedBezel.bottom();
        const QImage piece = pieceFrom(0, static_cast<int>(room / scale));
        const QSizeF screen = QSizeF(piece.size()) * scale / m_zoom;
        const QRectF body = m_pages.floatLeft(screen.grownBy(kPrintedBezel));
        paintCase(body);
        m_painter.drawImage(body - kPrintedBezel, piece);
        return piece.height() / m_zoom;
    }

    void paintCase(const QRectF& body) {
        const double middle = body.center().x();
        const double keys = body.bottom() - kPrintedBezel.bottom() / 2;
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(QColor(0x34, 0x3D, 0x4F));
        m_painter.drawRoundedRect(body, 32, 32);
        m_painter.setBrush(QColor(0x0E, 0x12, 0x19));
        m_painter.drawRoundedRect(QRectF(middle - 26, body.top() + 16, 52, 6), 3, 3);
        m_painter.drawRoundedRect((body - kPrintedBezel).adjusted(-3, -3, 3, 3), 4, 4);
        m_painter.setBrush(QColor(0x59, 0x63, 0x77));
        m_painter.drawEllipse(QPointF(middle, keys), 17, 17);
        for (const double left : {body.left() + 30, body.right() - 84})
            m_painter.drawRoundedRect(QRectF(left, keys - 5, 54, 10), 5, 5);
    }

    void printRestOfScreen(int top) {
        constexpr int kColumns = 3;
        constexpr double kLeastHeight = 300;
        const double width = (m_pages.width() - (kColumns - 1) * kPrintedGap) / kColumns;
        const double scale = width / m_proof.layout.width();
        while (top < m_proof.rows) {
            m_pages.keepTogether(kLeastHeight);
            m_pages.heading(translated(say("Proof", "The screen, continued")));
            const QPointF corner = m_pages.take(0).topLeft();
            double height = 0;
            for (int column = 0; column < kColumns && top < m_proof.rows; ++column) {
                const QImage piece = pieceFrom(top, static_cast<int>(m_pages.room() / scale));
                const QSizeF size = QSizeF(piece.size()) * scale / m_zoom;
                paintFramed({corner + QPointF(column * (width + kPrintedGap), 0), size}, piece);
                top += piece.height() / m_zoom;
                height = std::max(height, size.height());
            }
            m_pages.skip(height);
        }
    }

    void printMovement() {
        std::vector<Media> printed;
        for (const PlacedObject& placed : objectsOf(m_proof.shown->message.content)) {
            const Media& media = placed.object->media;
            // The frames of a predefined animation are ours, and not the handset's.
            if (timingOf(media).frames == 1 || std::holds_alternative<PredefinedAnimation>(media) ||
                m_proof.areaOf(placed).isEmpty() || std::ranges::count(printed, media) > 0)
                continue;
            if (printed.empty()) {
                m_pages.keepTogether(2 * kPrintedFrameLimit.height());
                m_pages.heading(translated(say("Proof", "Movement")));
            }
            printed.push_back(media);
            printFrames(m_proof.areaOf(placed), timingOf(media));
        }
    }

    /// One row of frames, evenly spread over the animation, each with its time.
    void printFrames(const QRect& area, AnimationTiming timing) {
        constexpr PrintStyle kCaption{.size = 9, .color = PrintStyle::kDim};
        constexpr double kLeastStep = 48;
        const QSizeF size = QSizeF(area.size()).scaled(kPrintedFrameLimit, Qt::KeepAspectRatio);
        const double step = std::max(size.width() + kPrintedGap, kLeastStep);
        const int count = std::min(
            {timing.frames, kMostPrintedFrames, static_cast<int>((m_pages.width() + kPrintedGap) / step)});
        const QRectF row = m_pages.take(size.height() + 2 * kPrintedGap);
        for (int i = 0; i < count; ++i) {
            const qint64 timeMs = qint64{i} * (timing.frames - 1) / (count - 1) * timing.delayMs;
            const QRectF box({i * step, row.top()}, size);
            paintFramed(box, m_proof.render(area, m_zoom, timeMs));
            m_pages.label({box.left(), box.bottom() + 2, step, kPrintedGap},
                          translated(say("Proof", "%1 s")(
                              QLocale().toString(static_cast<double>(timeMs) / 1000).toStdString())),
                          kCaption);
        }
    }

    void paintFramed(const QRectF& box, const QImage& image) {
        m_painter.drawImage(box, image);
        m_painter.setPen(QPen(QColor::fromRgb(PrintStyle::kRule), 1));
        m_painter.setBrush(Qt::NoBrush);
        m_painter.drawRect(box);
    }

    PageWriter& m_pages;
    QPainter& m_painter;
    const Proof& m_proof;
    int m_zoom;
};

}  // namespace

void printProof(PageWriter& pages, const Proof& proof) {
    ProofPrinter(pages, proof).print();
}

void printApproval(PageWriter& pages) {
    constexpr double kHeight = 72;
    const QRectF area = pages.take(kHeight);
    const auto printLine = [&](double from, double to, const SourceText& caption) {
        const QRectF box(from * area.width(), area.bottom() - 16, (to - from) * area.width(), 16);
        pages.painter().setPen(QPen(QColor::fromRgb(PrintStyle::kDim), 0.8));
        pages.painter().drawLine(box.topLeft(), box.topRight());
        pages.label(box, translated(caption), {.size = 10, .color = PrintStyle::kDim});
    };
    printLine(0, 0.62, say("Proof", "Approved by"));
    printLine(0.68, 1, say("Proof", "Date"));
}

}  // namespace ems
