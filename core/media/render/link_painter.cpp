#include "core/media/render/link_painter.h"

#include "core/media/render/text_format.h"
#include "core/sms/message/content.h"

#include <QPainter>
#include <QTextLayout>

#include <cmath>
#include <numeric>

namespace ems {

namespace {

constexpr int kLinkWidth = 148;

class LinkLayout {
public:
    explicit LinkLayout(const Link& link) {
        QList<QTextLayout::FormatRange> formats;
        QString text;
        const auto add = [&](QStringView more, const QTextCharFormat& format) {
            formats.push_back({static_cast<int>(text.size()), static_cast<int>(more.size()), format});
            text += more;
        };
        for (const ContentItem& item : link.title) {
            if (const auto* run = std::get_if<TextRun>(&item)) {
                add(run->text, formatOf(run->style));
                continue;
            }
            const auto& object = std::get<Object>(item);
            const QSizeF size = naturalSize(object.media);
            m_objects.push_back({&object,
                                 static_cast<int>(text.size()),
                                 {{}, size * std::min(1.0, (kLinkWidth - 2) / size.width())}});
            add(QStringView(&kPlaceholder, 1), placeholderFormat(m_objects.back().box.width() + 2));
        }
        if (text.isEmpty())
            add(link.url, formatOf(link.style));
        QTextOption option(Qt::AlignLeft | Qt::AlignAbsolute);
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        option.setUseDesignMetrics(true);
        m_layout.setText(text.replace(u'\n', QChar::LineSeparator));
        m_layout.setFont(screenFont());
        m_layout.setTextOption(option);
        m_layout.setFormats(formats);
        breakLines();
    }

    QSize size() const { return m_size; }

    void paint(QPainter& painter, qint64 timeMs) const {
        m_layout.draw(&painter, {});
        for (const PlacedBox& placed : m_objects)
            paintObject(painter, *placed.object, placed.box, {timeMs});
    }

private:
    struct PlacedBox {
        const Object* object = nullptr;
        int index = 0;
        QRectF box;
    };

    static QTextCharFormat formatOf(const TextStyle& style) {
        QTextCharFormat format = charFormatOf(style, kScreenFontPixels);
        format.setFontUnderline(true);
        if (!style.isColored())
            format.setForeground(
                charFormatOf({.color = TextColor::BrightBlue}, kScreenFontPixels).foreground());
        return format;
    }

    void breakLines() {
        m_layout.beginLayout();
        std::span<PlacedBox> unplaced = m_objects;
        for (QTextLine line = m_layout.createLine(); line.isValid(); line = m_layout.createLine()) {
            line.setLineWidth(kLinkWidth);
            const auto isOnLine = [end = line.textStart() + line.textLength()](const PlacedBox& each) {
                return each.index < end;
            };
            const std::span<PlacedBox> own(unplaced.begin(), std::ranges::find_if_not(unplaced, isOnLine));
            unplaced = unplaced.subspan(own.size());
            double height = line.height();
            for (const PlacedBox& placed : own)
                height = std::max(height, placed.box.height());
            m_size = {std::max(m_size.width(), static_cast<int>(std::ceil(line.naturalTextWidth()))),
                      m_size.height() + static_cast<int>(std::ceil(height))};
            // The baseline is where ScreenLayout puts that of the text around it.
            line.setPosition({0, m_size.height() - std::ceil(line.descent()) - line.ascent()});
            for (PlacedBox& placed : own)
                placed.box.moveBottomLeft(
                    {std::round(std::min(line.cursorToX(placed.index),
                                         line.cursorToX(placed.index, QTextLine::Trailing))) +
                         1,
                     static_cast<double>(m_size.height())});
        }
        m_layout.endLayout();
    }

    QTextLayout m_layout;
    std::vector<PlacedBox> m_objects;
    QSize m_size{4, 0};
};

}  // namespace

QSize linkSize(const Link& link) {
    return LinkLayout(link).size();
}

AnimationTiming linkTiming(const Link& link) {
    int delayMs = 0;
    int cycleMs = 0;
    for (const PlacedObject& inner : objectsOf(link.title)) {
        if (const AnimationTiming timing = timingOf(inner.object->media); timing.frames > 1) {
            delayMs = std::gcd(delayMs, timing.delayMs);
            cycleMs = std::max(cycleMs, timing.cycleMs());
        }
    }
    return delayMs == 0 ? AnimationTiming{} : AnimationTiming{cycleMs / delayMs, delayMs};
}

void paintLink(QPainter& painter, const Link& link, const QRectF& box, qint64 timeMs) {
    const LinkLayout layout(link);
    const double zoom = box.width() / layout.size().width();
    painter.translate(box.topLeft());
    painter.scale(zoom, zoom);
    layout.paint(painter, timeMs);
}

}  // namespace ems
