#pragma once

#include "core/media/render/nokia_scene.h"
#include "core/media/render/object_painter.h"
#include "core/sms/reassembly/decoded_message.h"

#include <QRectF>
#include <QString>

#include <map>
#include <memory>

class QPainter;
class QTextLayout;

namespace ems {

/// A received message, broken into the lines of a handset's screen, in that screen's pixels.
///
/// It holds no font or glyph, so it can be made in one thread and painted in another; a line is shaped again
/// when it is painted or asked about. Painting thus costs the same however long the message is.
class ScreenLayout {
public:
    static constexpr int kDefaultWidth = 160;

    ScreenLayout() = default;
    /// An object wider than the screen is shrunk to fit.
    ScreenLayout(std::shared_ptr<const DecodedMessage> decoded, int width = kDefaultWidth);

    /// The default width, or more if the widest object needs it.
    static int widthFor(const Content& content);

    /// What a screen leaves for a line.
    static int lineWidthOf(int screenWidth);

    int width() const { return m_width; }
    int height() const { return m_height; }

    void paint(QPainter& painter, const QRectF& area, ObjectMoment moment) const;

    /// When something in `area` next looks different.
    std::optional<qint64> nextChange(const QRectF& area, qint64 timeMs) const;

    /// The character or object under a point.
    std::optional<std::size_t> positionAt(QPointF point) const;

    /// What the range covers within `area`, a box for each line, or more where the direction changes.
    std::vector<QRectF> boxesOf(ContentRange range, const QRectF& area) const;

    /// The exact place of an object; for a character, its line.
    QRectF boxAt(std::size_t position) const;

    /// The play button of a Nokia ringing tone.
    const std::optional<QRectF>& playButton() const { return m_scene.playButton; }

private:
    /// An object or a gap. One placeholder character reserves its space in the text.
    struct InlineItem {
        const Object* object = nullptr;
        MissingParts gap;
        QSizeF size;
        TextStyle surroundingStyle;  ///< The style of the preceding text, or else of the following.
    };

    struct Paragraph {
        int end = 0;
        Qt::LayoutDirection direction = Qt::LeftToRight;
        bool urdu = false;
    };

    struct Line {
        int start = 0;
        int length = 0;
        int top = 0;
        int ascent = 0;
        int height = 0;
        TextAlignment align = TextAlignment::Default;
        Paragraph paragraph;
    };

    void addContent(bool withObjects);
    void markDirectoryNumbers();
    void breakLines();
    void addInlineItem(const InlineItem& inlineItem);
    void breakParagraph(int start, int length);
    void addLines(int start, int length, const Paragraph& paragraph);
    TextAlignment alignmentOf(int start, int end, int paragraphEnd) const;
    std::unique_ptr<QTextLayout> textLayoutOf(int start, int length, const Paragraph& paragraph) const;
    std::unique_ptr<QTextLayout> shape(const Line& line) const;
    QRectF inlineItemBox(const Line& line, const QTextLayout& shaped, int index) const;
    std::span<const Line> linesIn(const QRectF& area) const;
    int indexOf(std::size_t position) const;
    const TextStyle& styleAt(int index) const { return std::prev(m_styles.upper_bound(index))->second; }

    std::shared_ptr<const DecodedMessage> m_decoded;
    int m_width = kDefaultWidth;
    int m_height = 0;
    QString m_text;
    std::map<int, TextStyle> m_styles{{0, {}}};  ///< By the index in m_text at which each starts.
    std::map<int, InlineItem> m_inlineItems;
    std::vector<int> m_gapIndices;
    std::optional<TextAlignment> m_lastLineAlignment;  ///< If that line has no text.
    std::vector<Line> m_lines;
    NokiaScene m_scene;
};

/// What the message is for and what the handset does besides showing it, a line each. Often empty.
QString noticeFor(const DecodedMessage& decoded);

/// That of the model, if the target is one.
inline int screenWidthOf(const TargetProfile& target) {
    return target.handset ? target.handset->screen.value.width : ScreenLayout::kDefaultWidth;
}

}  // namespace ems
