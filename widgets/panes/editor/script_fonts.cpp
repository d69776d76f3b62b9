#include "widgets/panes/editor/script_fonts.h"

#include "core/media/render/scripts.h"

#include <QTextBlock>
#include <QTextDocument>

namespace ems::ui {

namespace {

using FormatRanges = QList<QTextLayout::FormatRange>;

/// What an input method is composing lies in the layout, with formats of its own, but not in the block.
FormatRanges aroundComposing(FormatRanges formats, const QTextLayout& layout) {
    const int at = layout.preeditAreaPosition();
    const auto length = static_cast<int>(layout.preeditAreaText().size());
    if (length == 0)
        return formats;
    for (QTextLayout::FormatRange& range : formats) {
        if (range.start >= at)
            range.start += length;
        else if (range.start + range.length >= at)
            range.length += length;
    }
    for (const QTextLayout::FormatRange& range : layout.formats())
        if (range.start >= at && range.start + range.length <= at + length)
            formats << range;
    return formats;
}

}  // namespace

ScriptFonts::ScriptFonts(QTextDocument* document) : QObject(document), m_document(*document) {
    connect(document, &QTextDocument::contentsChange, this,
            [this](int position, int, int added) { renew(position, added); });
}

void ScriptFonts::renew(int position, int added) {
    for (QTextBlock block = m_document.findBlock(position);
         block.isValid() && block.position() <= position + added; block = block.next())
        renew(block);
}

void ScriptFonts::renew(const QTextBlock& block) {
    QTextLayout& layout = *block.layout();
    // Else Qt drops the glyphs after each layout and each paint.
    layout.setCacheEnabled(true);
    const QString text = block.text();
    const FormatRanges formats =
        aroundComposing(scriptFormatsOf(text, text, m_document.defaultFont()), layout);
    if (formats.isEmpty() && layout.formats().isEmpty())
        return;
    layout.setFormats(formats);
    m_document.markContentsDirty(block.position(), block.length());
}

}  // namespace ems::ui
