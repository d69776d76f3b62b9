#include "core/media/render/screen_layout.h"

#include "core/media/render/drawing_painter.h"
#include "core/media/render/scripts.h"
#include "core/media/render/text_format.h"
#include "core/platform/translation/language.h"
#include "core/sms/message/link.h"
#include "core/sms/reassembly/directory_numbers.h"
#include "core/sms/reassembly/handset_behavior.h"

#include <QCoreApplication>
#include <QPainter>
#include <QTextLayout>

#include <algorithm>
#include <cmath>
#include <ranges>

namespace ems {

namespace {

constexpr int kScreenMargin = 4;
constexpr int kInlineItemSpacing = 1;
constexpr QMarginsF kItemMargins = QMarginsF() + kInlineItemSpacing;
constexpr int kGapHeight = 16;
/// QTextLayout is slower than linear in the number of formats and of changes of direction.
constexpr int kCharactersPerLayout = 600;
constexpr double kUnlimitedLineWidth = 1e6;

constexpr QChar kZeroWidthSpace(0x200B);

/// The entries of a map whose keys are in [start, end).
template <typename Map>
auto entriesBetween(const Map& map, int start, int end) {
    return std::ranges::subrange(map.lower_bound(start), map.lower_bound(end));
}

/// A carriage return goes back to the start of the line (GSM 03.38 6.1.1). Where text would then overwrite
/// text, handsets start a new line; anywhere else it takes no room.
void replaceCarriageReturns(QString& text) {
    bool lineHasText = false;
    for (qsizetype index = 0; index < text.size(); ++index) {
        if (text[index] == u'\r') {
            const bool overwrites = lineHasText && index + 1 < text.size() && text[index + 1] != u'\r' &&
                                    text[index + 1] != u'\n';
            text[index] = overwrites ? QChar(u'\n') : kZeroWidthSpace;
        }
        lineHasText = text[index] != u'\n' && (lineHasText || text[index] != kZeroWidthSpace);
    }
}

TextStyle firstStyleOf(const Content& content) {
    for (const ContentItem& item : content)
        if (const auto* run = std::get_if<TextRun>(&item))
            return run->style;
    return {};
}

void paintGap(QPainter& painter, const MissingParts& gap, const QRectF& box) {
    const QString words =
        gap.first == gap.last
            ? QCoreApplication::translate("Screen", "Part %1 is missing").arg(gap.first)
            : QCoreApplication::translate("Screen", "Parts %1–%2 are missing").arg(gap.first).arg(gap.last);
    const QColor color(0xB4, 0x23, 0x18);
    QFont font = screenFont();
    font.setPixelSize(kScreenFontPixels - 2);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(color, 0.5, Qt::DashLine));
    painter.setBrush(QColor(0xFE, 0xF3, 0xF2));
    painter.drawRoundedRect(box.adjusted(0, 1, 0, -1), 2, 2);
    painter.setFont(font);
    painter.drawText(box, Qt::AlignCenter, words);
    painter.restore();
}

}  // namespace

ScreenLayout::ScreenLayout(std::shared_ptr<const DecodedMessage> decoded, int width)
    : m_decoded(std::move(decoded)), m_width(width), m_height(kScreenMargin) {
    const bool isNokiaScene = hasScene(m_decoded->message);
    addContent(!isNokiaScene);
    if (!isNokiaScene) {
        markDirectoryNumbers();
        if (const auto line = findLastLineWithoutText(m_decoded->message.content))
            m_lastLineAlignment = line->alignment;
        breakLines();
        m_height += kScreenMargin;
        return;
    }
    m_scene = sceneOf(m_decoded->message, width, [this](int top) {
        m_height = top;
        if (m_text.count(kZeroWidthSpace) < m_text.size())
            breakLines();
        return m_height;
    });
    m_height = m_scene.height;
}

/// An object that the scene places keeps its index in the text, but takes no room there.
void ScreenLayout::addContent(bool withObjects) {
    const double room = m_width - 2 * kScreenMargin - 2 * kInlineItemSpacing;
    std::span<const MissingParts> gaps = m_decoded->gaps;
    std::size_t position = 0;
    const auto addGaps = [&] {
        for (; !gaps.empty() && gaps.front().position <= position; gaps = gaps.subspan(1))
            addInlineItem({nullptr, gaps.front(), {room, kGapHeight}});
    };
    addGaps();
    TextStyle surroundingStyle = firstStyleOf(m_decoded->message.content);
    for (const ContentItem& item : m_decoded->message.content) {
        if (const auto* object = std::get_if<Object>(&item)) {
            if (const auto* drawing = std::get_if<Drawing>(&object->media))
                prepareDrawing(*drawing);
            if (const auto* link = std::get_if<Link>(&object->media))
                m_styles[static_cast<int>(m_text.size())] = firstStyleOf(*link);
            const QSizeF size = naturalSize(object->media, surroundingStyle);
            if (withObjects)
                addInlineItem({object, {}, size * std::min(1.0, room / size.width()), surroundingStyle});
            else
                m_text += kZeroWidthSpace;
            ++position;
            addGaps();
            continue;
        }
        const auto& run = std::get<TextRun>(item);
        surroundingStyle = run.style;
        for (std::u16string_view rest = run.text; !rest.empty(); addGaps()) {
            const std::u16string_view text =
                rest.substr(0, gaps.empty() ? rest.size() : gaps.front().position - position);
            m_styles[static_cast<int>(m_text.size())] = run.style;
            m_text += QStringView(text);
            position += text.size();
            rest.remove_prefix(text.size());
        }
    }
}

/// A handset may offer to call them (9.2.3.24.14), so they look like links.
void ScreenLayout::markDirectoryNumbers() {
    for (const DirectoryNumber& number : directoryNumbersOf(m_decoded->message.content)) {
        const int from = indexOf(number.range.begin);
        const int to = indexOf(number.range.end);
        for (const int index : {to, from})
            m_styles.try_emplace(index, styleAt(index));
        for (auto& [index, style] :
             std::ranges::subrange(m_styles.lower_bound(from), m_styles.lower_bound(to))) {
            style.underline = true;
            style.color = style.isColored() ? style.color : TextColor::BrightBlue;
        }
    }
}

void ScreenLayout::breakLines() {
    for (QChar& character : m_text) {
        if (character == u'\f' || character == QChar::LineSeparator || character == QChar::ParagraphSeparator)
            character = u'\n';
        else if (character == u'\t')
            character = u' ';
    }
    replaceCarriageReturns(m_text);
    int start = 0;
    for (const QStringView paragraph : QStringView(m_text).tokenize(u'\n')) {
        breakParagraph(start, static_cast<int>(paragraph.size()));
        start += static_cast<int>(paragraph.size()) + 1;
    }
}

int ScreenLayout::lineWidthOf(int screenWidth) {
    return screenWidth - 2 * kScreenMargin;
}

int ScreenLayout::widthFor(const Content& content) {
    int width = kDefaultWidth;
    for (const PlacedObject& placed : objectsOf(content))
        width = std::max(width, naturalSize(placed.object->media).width() +
                                    2 * (kScreenMargin + kInlineItemSpacing));
    return width;
}

void ScreenLayout::addInlineItem(const InlineItem& inlineItem) {
    const auto index = static_cast<int>(m_text.size());
    m_inlineItems[index] = inlineItem;
    if (!inlineItem.object)
        m_gapIndices.push_back(index);
    m_text += kPlaceholder;
}

void ScreenLayout::breakParagraph(int start, int length) {
    const QStringView text = QStringView(m_text).mid(start, length);
    const Paragraph paragraph{start + length, text.isRightToLeft() ? Qt::RightToLeft : Qt::LeftToRight,
                              needsUrduFont(text)};
    for (int from = start, to = -1; to < paragraph.end;) {
        const std::size_t before = m_lines.size();
        to = std::min(paragraph.end, from + kCharactersPerLayout);
        to += to < paragraph.end && m_text[to].isLowSurrogate() ? 1 : 0;
        addLines(from, to - from, paragraph);
        from = to;
        // The last two lines may end elsewhere once the text after them is known.
        if (to < paragraph.end && m_lines.size() > before + 2) {
            const Line& unsure = m_lines[m_lines.size() - 2];
            from = unsure.start;
            m_height = unsure.top;
            m_lines.resize(m_lines.size() - 2);
        }
    }
}

void ScreenLayout::addLines(int start, int length, const Paragraph& paragraph) {
    const auto layout = textLayoutOf(start, length, paragraph);
    const QFontMetricsF plain(screenFont());
    layout->beginLayout();
    for (QTextLine broken = layout->createLine(); broken.isValid(); broken = layout->createLine()) {
        broken.setLineWidth(m_width - 2 * kScreenMargin + 0.1);
        const int from = start + broken.textStart();
        const int to = from + broken.textLength();
        const auto descent = static_cast<int>(std::ceil(std::max(broken.descent(), plain.descent())));
        int ascent = qRound(std::max(broken.ascent(), plain.ascent()));
        for (const auto& [index, inlineItem] : entriesBetween(m_inlineItems, from, to))
            ascent = std::max(ascent, static_cast<int>(std::ceil(inlineItem.size.height())) +
                                          kInlineItemSpacing - descent);
        m_lines.push_back({from, to - from, m_height, ascent, ascent + descent,
                           alignmentOf(from, to, paragraph.end), paragraph});
        m_height += ascent + descent;
    }
    layout->endLayout();
}

/// A line is aligned as its first character is (9.2.3.24.10.1.1); one of objects alone, as the next is.
TextAlignment ScreenLayout::alignmentOf(int start, int end, int paragraphEnd) const {
    int index = start;
    const auto isText = [this](int at) {
        const auto item = m_inlineItems.find(at);
        return item == m_inlineItems.end() ||
               (item->second.object && std::holds_alternative<Link>(item->second.object->media));
    };
    while (index < paragraphEnd && !isText(index))
        ++index;
    if (index < m_text.size())
        return styleAt(index).align;
    // At the end of the message there is no next character: a default format or the text before decides.
    return m_lastLineAlignment.value_or(start > 0 && end > start ? styleAt(start).align
                                                                 : TextAlignment::Default);
}

std::unique_ptr<QTextLayout> ScreenLayout::textLayoutOf(int start, int length,
                                                        const Paragraph& paragraph) const {
    QList<QTextLayout::FormatRange> formats;
    for (int index = start, end = start + length; index < end;
         index = start + formats.back().start + formats.back().length) {
        const auto inlineItem = m_inlineItems.lower_bound(index);
        const auto style = m_styles.upper_bound(index);
        const int next = std::min({end, inlineItem == m_inlineItems.end() ? end : inlineItem->first,
                                   style == m_styles.end() ? end : style->first});
        if (next == index)
            formats.push_back({index - start, 1,
                               placeholderFormat(inlineItem->second.size.width() + 2 * kInlineItemSpacing)});
        else
            formats.push_back({index - start, next - index, charFormatOf(styleAt(index), kScreenFontPixels)});
    }
    const QFont font = unshaped(screenFont());
    formats += scriptFormatsOf(paragraph.urdu, QStringView(m_text).mid(start, length), font);
    QTextOption option(Qt::AlignLeft | Qt::AlignAbsolute);
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setTextDirection(paragraph.direction);
    option.setUseDesignMetrics(true);
    auto layout = std::make_unique<QTextLayout>(m_text.mid(start, length), font);
    layout->setTextOption(option);
    layout->setFormats(formats);
    layout->setCacheEnabled(true);
    return layout;
}

std::unique_ptr<QTextLayout> ScreenLayout::shape(const Line& line) const {
    auto layout = textLayoutOf(line.start, line.length, line.paragraph);
    layout->beginLayout();
    QTextLine shaped = layout->createLine();
    shaped.setLineWidth(kUnlimitedLineWidth);
    const double slack = m_width - 2 * kScreenMargin - shaped.naturalTextWidth();
    const bool right = line.align == TextAlignment::Right ||
                       (line.align == TextAlignment::Default && line.paragraph.direction == Qt::RightToLeft);
    const double indent = right ? slack : line.align == TextAlignment::Center ? slack / 2 : 0;
    shaped.setPosition({kScreenMargin + indent, line.top + line.ascent - shaped.ascent()});
    layout->endLayout();
    return layout;
}

QRectF ScreenLayout::inlineItemBox(const Line& line, const QTextLayout& shaped, int index) const {
    const QTextLine text = shaped.lineAt(0);
    const int own = index - line.start;
    const double left = std::min(text.cursorToX(own), text.cursorToX(own, QTextLine::Trailing));
    const QSizeF size = m_inlineItems.at(index).size;
    return {QPointF(std::round(left) + kInlineItemSpacing, line.top + line.height - std::ceil(size.height())),
            size};
}

std::span<const ScreenLayout::Line> ScreenLayout::linesIn(const QRectF& area) const {
    return {
        std::ranges::partition_point(m_lines,
                                     [&](const Line& line) { return line.top + line.height <= area.top(); }),
        std::ranges::partition_point(m_lines, [&](const Line& line) { return line.top <= area.bottom(); })};
}

int ScreenLayout::indexOf(std::size_t position) const {
    auto index = static_cast<int>(position);
    for (const int gap : m_gapIndices)
        index += gap <= index ? 1 : 0;
    return index;
}

void ScreenLayout::paint(QPainter& painter, const QRectF& area, ObjectMoment moment) const {
    m_scene.paint(painter, area, moment.timeMs);
    for (const Line& line : linesIn(area)) {
        const auto shaped = shape(line);
        shaped->draw(&painter, {});
        for (const auto& [index, inlineItem] :
             entriesBetween(m_inlineItems, line.start, line.start + line.length)) {
            if (inlineItem.object)
                paintObject(painter, *inlineItem.object, inlineItemBox(line, *shaped, index), moment,
                            inlineItem.surroundingStyle);
            else
                paintGap(painter, inlineItem.gap, inlineItemBox(line, *shaped, index));
        }
    }
}

std::optional<qint64> ScreenLayout::nextChange(const QRectF& area, qint64 timeMs) const {
    std::optional<qint64> first;
    const auto consider = [&](const Object* object) {
        if (const auto next = object ? timingOf(object->media).nextChange(timeMs) : std::nullopt)
            first = std::min(*next, first.value_or(*next));
    };
    for (const Line& line : linesIn(area))
        for (const auto& [index, inlineItem] :
             entriesBetween(m_inlineItems, line.start, line.start + line.length))
            consider(inlineItem.object);
    for (const NokiaScene::SceneObject& sceneObject : m_scene.sceneObjects)
        if (sceneObject.box.intersects(area))
            consider(sceneObject.object);
    return first;
}

std::optional<std::size_t> ScreenLayout::positionAt(QPointF point) const {
    for (const NokiaScene::SceneObject& sceneObject : m_scene.sceneObjects)
        if (sceneObject.box.contains(point))
            return sceneObject.position;
    const std::span<const Line> lines = linesIn({point, point});
    if (lines.empty())
        return std::nullopt;
    const Line& line = lines.front();
    const auto shaped = shape(line);
    const int own = shaped->lineAt(0).xToCursor(point.x(), QTextLine::CursorOnCharacter);
    const int index = line.start + own;
    if (own >= line.length || point.x() < shaped->lineAt(0).x() ||
        std::ranges::binary_search(m_gapIndices, index))
        return std::nullopt;
    return index - (std::ranges::lower_bound(m_gapIndices, index) - m_gapIndices.begin());
}

std::vector<QRectF> ScreenLayout::boxesOf(ContentRange range, const QRectF& area) const {
    std::vector<QRectF> boxes;
    if (range.empty())
        return boxes;
    for (const NokiaScene::SceneObject& sceneObject : m_scene.sceneObjects)
        if (range.contains(sceneObject.position))
            boxes.push_back(sceneObject.box + kItemMargins);
    if (range.end - range.begin == boxes.size())
        return boxes;
    const int start = indexOf(range.begin);
    const int end = indexOf(range.end - 1) + 1;
    for (const Line& line : linesIn(area)) {
        const int from = std::max(start - line.start, 0);
        const int to = std::min(end - line.start, line.length);
        if (from >= to)
            continue;
        const auto shaped = shape(line);
        if (end - start == 1 && m_inlineItems.contains(start))
            return {inlineItemBox(line, *shaped, start) + kItemMargins};
        for (const auto [left, right] : spansOf(shaped->lineAt(0), shaped->text(), from, to))
            boxes.emplace_back(left, line.top, right - left, line.height);
    }
    return boxes;
}

QRectF ScreenLayout::boxAt(std::size_t position) const {
    if (const NokiaScene::SceneObject* sceneObject = m_scene.objectAt(position))
        return sceneObject->box;
    const int index = indexOf(position);
    const auto next = std::ranges::upper_bound(m_lines, index, {}, &Line::start);
    if (next == m_lines.begin())
        return {};
    const Line& line = *std::prev(next);
    return m_inlineItems.contains(index) ? inlineItemBox(line, *shape(line), index)
                                         : QRectF(0, line.top, m_width, line.height);
}

QString noticeFor(const DecodedMessage& decoded) {
    QStringList lines;
    if (!decoded.purpose.empty())
        lines << translated(decoded.purpose);
    for (const Phrase& line : describe(handsetBehaviorFor(decoded)))
        lines << translated(line);
    return lines.join(u'\n');
}

}  // namespace ems
