#include "core/document/model/html.h"
#include "core/media/render/text_format.h"
#include "core/sms/planner/bearer.h"

#include <QRegularExpression>
#include <QTextBlock>
#include <QTextDocument>
#include <QTextList>
#include <QTextTable>
#include <QUrl>

#include <cmath>
#include <set>

namespace ems::ui {

namespace {

constexpr ProblemKind kPasteDropped{"paste-dropped", Severity::Note, "",
                                    say("Paste", "The paste leaves out %1.")};
constexpr ProblemKind kPasteChanged{"paste-changed", Severity::Note, "", say("Paste", "In the paste, %1.")};
constexpr ProblemKind kPasteTooLarge{"paste-too-large", Severity::Warning, "",
                                     say("Paste", "The rich text is past the limit of %1 characters of HTML "
                                                  "or 1000 levels, so only its plain text is pasted.")};

enum class PasteLoss : std::uint8_t { Pictures, Fonts, RaisedText, Styles, Colors, Lists, Tables, Links };

Problem problemOf(PasteLoss loss) {
    constexpr std::array kTexts{say("Paste", "pictures; insert them from their files"),
                                say("Paste", "typefaces"),
                                say("Paste", "superscript and subscript"),
                                say("Paste", "the styles, which this target lacks"),
                                say("Paste", "colours became the nearest of the 16 that EMS has"),
                                say("Paste", "lists became lines of text"),
                                say("Paste", "tables became lines of text"),
                                say("Paste", "links became text")};
    return (loss < PasteLoss::Colors ? kPasteDropped : kPasteChanged)(kTexts[std::to_underlying(loss)]);
}

class OfflineDocument : public QTextDocument {
protected:
    QVariant loadResource(int, const QUrl&) override { return QByteArray(); }
};

/// Qt takes time in the square of the depth, and can run out of stack.
bool isNestedTooDeeply(const QString& html) {
    constexpr int kMaxDepth = 1000;
    static const QRegularExpression tag(
        QStringLiteral(R"(<(/?)(?!(?:br|img|meta|hr|link|input|col|wbr|p|li|td|tr)\b)[a-z])"),
        QRegularExpression::CaseInsensitiveOption);
    int depth = 0;
    for (const QRegularExpressionMatch& match : tag.globalMatch(html))
        if (depth = std::max(0, depth + (match.capturedLength(1) > 0 ? -1 : 1)); depth > kMaxDepth)
            return true;
    return false;
}

TextColor nearestTextColor(const QColor& color) {
    const auto distance = [&color](int index) {
        const QColor other = toQColor(static_cast<TextColor>(index));
        return std::hypot(color.red() - other.red(), color.green() - other.green(),
                          color.blue() - other.blue());
    };
    int best = 0;
    for (int index = 1; std::cmp_less(index, kTextColors); ++index)
        best = distance(index) < distance(best) ? index : best;
    return static_cast<TextColor>(best);
}

/// Against the 16 pixels of a web page's text, which word processors nearly match.
FontSize sizeOfFormat(const QTextCharFormat& format) {
    const double pixels = format.hasProperty(QTextFormat::FontPixelSize)
                              ? format.intProperty(QTextFormat::FontPixelSize)
                              : format.fontPointSize() * 4 / 3;
    const int steps = format.intProperty(QTextFormat::FontSizeAdjustment);
    if (pixels >= 20 || (pixels == 0 && steps > 0))
        return FontSize::Large;
    return (pixels > 0 ? pixels <= 12 : steps < 0) ? FontSize::Small : FontSize::Normal;
}

TextAlignment alignmentOfBlock(const QTextBlockFormat& format) {
    if (format.alignment().testFlag(Qt::AlignHCenter))
        return TextAlignment::Center;
    return format.alignment().testFlag(Qt::AlignRight) ? TextAlignment::Right : TextAlignment::Default;
}

class HtmlReader {
public:
    HtmlReader(const QString& html, const EncodingOptions& options) : m_options(options) {
        // Qt knows none of these elements, and would drop their style.
        static const QRegularExpression struck(QStringLiteral(R"(<(/?)(?:del|strike)\b)"),
                                               QRegularExpression::CaseInsensitiveOption);
        m_document.setUndoRedoEnabled(false);
        m_document.setHtml(QString(html).replace(struck, QStringLiteral("<\\1s")));
    }

    Content read(Problems& dropped) && {
        for (QTextBlock block = m_document.begin(); block.isValid(); block = block.next())
            addBlock(block);
        const bool hasText = !objectsOf(m_content).empty() ||
                             !QString::fromStdU16String(plainText(m_content)).trimmed().isEmpty();
        if (!hasText)
            return {};
        for (const PasteLoss loss : m_losses)
            dropped.push_back(problemOf(loss));
        return std::move(m_content);
    }

private:
    void addBlock(const QTextBlock& block) {
        const QTextCursor cursor(block);
        const QTextTable* table = cursor.currentTable();
        if (block.text().isEmpty() && (m_content.empty() || !block.next().isValid() || table))
            return;
        if (table)
            m_losses.insert(PasteLoss::Tables);
        if (!m_content.empty())
            appendText(m_content, table && table->cellAt(cursor).column() > 0 ? u" " : u"\n", m_line);
        m_line = {.align = m_options.profile->basicEms ? alignmentOfBlock(block.blockFormat())
                                                       : TextAlignment::Default};
        if (const QTextList* list = block.textList()) {
            m_losses.insert(PasteLoss::Lists);
            // The GSM alphabet has no bullet.
            const bool numbered = list->format().style() <= QTextListFormat::ListDecimal;
            appendText(m_content, numbered ? (list->itemText(block) + u' ').toStdU16String() : u"- ", m_line);
        }
        for (auto each = block.begin(); !each.atEnd(); ++each)
            addFragment(each.fragment());
        endLink();
    }

    void addFragment(const QTextFragment& fragment) {
        const QTextCharFormat format = fragment.charFormat();
        if (format.isImageFormat()) {
            m_losses.insert(PasteLoss::Pictures);
            return;
        }
        // A no-break space would force UCS-2, and in HTML it is mostly a second space.
        const QString text = fragment.text()
                                 .replace(QChar::LineSeparator, u'\n')
                                 .replace(QChar::Nbsp, u' ')
                                 .remove(QChar::ObjectReplacementCharacter);
        if (const std::u16string url = format.anchorHref().toStdU16String(); url != m_link.url) {
            endLink();
            m_link.url = url;
        }
        appendText(m_link.url.empty() ? m_content : m_link.title, text.toStdU16String(),
                   styleOfFormat(format));
    }

    void endLink() {
        Link link = std::exchange(m_link, {});
        if (link.url.empty())
            return;
        link.style = m_line;
        const std::u16string title = plainText(link.title);
        const bool isAbsolute = !QUrl(QString::fromStdU16String(link.url)).isRelative();
        if (allowsLinks(m_options) && isAbsolute && std::max(title.size(), link.url.size()) <= 0xFF &&
            !title.contains(u'\n')) {
            m_content.emplace_back(Object{std::move(link)});
            return;
        }
        m_losses.insert(PasteLoss::Links);
        appendContent(m_content, link.title);
        if (isAbsolute && title != link.url)
            appendText(m_content, u' ' + link.url, m_line);
    }

    TextColor colorOfBrush(const QBrush& brush, TextColor otherwise) {
        if (brush.style() == Qt::NoBrush || brush.color().alpha() < 128)
            return otherwise;
        const TextColor nearest = nearestTextColor(brush.color());
        if (toQColor(nearest).rgb() != brush.color().rgb() && m_options.profile->basicEms)
            m_losses.insert(PasteLoss::Colors);
        return nearest;
    }

    TextStyle styleOfFormat(const QTextCharFormat& format) {
        // A handset marks a link in its own way.
        const bool isLink = !format.anchorHref().isEmpty();
        TextStyle style{format.fontWeight() >= QFont::DemiBold,
                        format.fontItalic(),
                        !isLink && format.fontUnderline(),
                        format.fontStrikeOut(),
                        sizeOfFormat(format),
                        m_line.align,
                        isLink ? TextColor::Black : colorOfBrush(format.foreground(), TextColor::Black),
                        colorOfBrush(format.background(), TextColor::White)};
        // Light text from a dark page would be unreadable without that page.
        if (style.color == style.background)
            style.color = style.background == TextColor::Black ? TextColor::White : TextColor::Black;
        if (format.hasProperty(QTextFormat::FontFamilies))
            m_losses.insert(PasteLoss::Fonts);
        if (format.verticalAlignment() == QTextCharFormat::AlignSuperScript ||
            format.verticalAlignment() == QTextCharFormat::AlignSubScript)
            m_losses.insert(PasteLoss::RaisedText);
        if (m_options.profile->basicEms || style.isPlain())
            return style;
        m_losses.insert(PasteLoss::Styles);
        return {};
    }

    const EncodingOptions& m_options;
    OfflineDocument m_document;
    Content m_content;
    Link m_link;       ///< The one being read, if it has a URL.
    TextStyle m_line;  ///< Only the alignment of the paragraph.
    std::set<PasteLoss> m_losses;
};

}  // namespace

Content contentFromHtml(const QString& html, const EncodingOptions& options, Problems& dropped) {
    if (html.size() <= kMaxPastedHtml && !isNestedTooDeeply(html))
        return HtmlReader(html, options).read(dropped);
    dropped.push_back(kPasteTooLarge(kMaxPastedHtml));
    return {};
}

}  // namespace ems::ui
