#include "core/document/model/html.h"
#include "core/media/imaging/data_url.h"
#include "core/media/render/object_painter.h"
#include "core/media/render/text_format.h"

namespace ems::ui {

namespace {

QString spanOf(QStringView text, const TextStyle& style) {
    constexpr std::array kSizes{"", "font-size:24px;", "font-size:11px;"};
    QString html = text.toString().toHtmlEscaped();
    for (const auto& [on, tag] : {std::pair(style.bold, u'b'),
                                  {style.italic, u'i'},
                                  {style.underline, u'u'},
                                  {style.strikethrough, u's'}})
        if (on)
            html = QStringLiteral("<%1>%2</%1>").arg(QChar(tag), html);
    QString css = QLatin1String(kSizes[style.size == FontSize::Large   ? 1
                                       : style.size == FontSize::Small ? 2
                                                                       : 0]);
    if (style.color != TextColor::Black)
        css += QStringLiteral("color:%1;").arg(toQColor(style.color).name());
    if (style.background != TextColor::White)
        css += QStringLiteral("background-color:%1;").arg(toQColor(style.background).name());
    return css.isEmpty() || text.isEmpty() ? html
                                           : QStringLiteral("<span style=\"%1\">%2</span>").arg(css, html);
}

QString htmlOfObject(const Object& object) {
    if (const auto* link = std::get_if<Link>(&object.media)) {
        const QString url = QString::fromStdU16String(link->url).toHtmlEscaped();
        QString title;
        for (const ContentItem& item : link->title) {
            const auto* run = std::get_if<TextRun>(&item);
            title += run ? spanOf(run->text, run->style) : htmlOfObject(std::get<Object>(item));
        }
        return QStringLiteral("<a href=\"%1\">%2</a>").arg(url, title.isEmpty() ? url : title);
    }
    if (traitsOf(object.media).family != MediaFamily::Image)
        return {};
    return QStringLiteral("<img src=\"%1\">")
        .arg(imaging::pngDataUrl(thumbnailOf(object, naturalSize(object.media))));
}

QString paragraphOf(const QString& inner, TextAlignment alignment) {
    const char* side = alignment == TextAlignment::Center  ? "center"
                       : alignment == TextAlignment::Right ? "right"
                                                           : "start";
    return QStringLiteral("<p style=\"margin:0;white-space:pre-wrap;text-align:%1\">%2</p>")
        .arg(QLatin1String(side), inner.isEmpty() ? QStringLiteral("&nbsp;") : inner);
}

}  // namespace

QString htmlOf(const Content& content) {
    QString html = QStringLiteral("<meta charset=\"utf-8\">");
    QString line;
    TextAlignment alignment = TextAlignment::Default;
    for (const ContentItem& item : content) {
        const auto* run = std::get_if<TextRun>(&item);
        if (!run) {
            line += htmlOfObject(std::get<Object>(item));
            continue;
        }
        alignment = run->style.align;
        for (bool first = true; const QStringView part : QStringView(run->text).tokenize(u'\n')) {
            if (!std::exchange(first, false))
                html += paragraphOf(std::exchange(line, {}), alignment);
            line += part.isEmpty() ? QString() : spanOf(part, run->style);
        }
    }
    return line.isEmpty() ? html : html + paragraphOf(line, alignment);
}

}  // namespace ems::ui
