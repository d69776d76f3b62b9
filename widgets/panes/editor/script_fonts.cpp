#include "widgets/panes/editor/script_fonts.h"

#include "core/media/render/scripts.h"

#include <QTextBlock>
#include <QTextDocument>

namespace ems::ui {

namespace {

using FormatRanges = QList<QTextLayout::FormatRange>;

/// The input method's pre-edit text is in the layout, with its own formats, but not in the block.
FormatRanges adjustForPreedit(FormatRanges formats, const QTextLayout& layout) {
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
            [this](int position, int, int added) { updateFormats(position, added); });
}

void ScriptFonts::updateFormats(int position, int added) {
    for (QTextBlock block = m_document.findBlock(position);
         block.isValid() && block.position() <= position + added; block = block.next())
        updateFormats(block);
}

void ScriptFonts::updateFormats(const QTextBlock& block) {
    QTextLayout& layout = *block.layout();
    // Otherwise Qt discards the glyphs after each layout and each paint.
    layout.setCacheEnabled(true);
    const QString text = block.text();
    const FormatRanges formats =
        adjustForPreedit(scriptFormatsOf(text, text, m_document.defaultFont()), layout);
    if (formats.isEmpty() && layout.formats().isEmpty())
        return;
    layout.setFormats(formats);
    m_document.markContentsDirty(block.position(), block.length());
}

}  // namespace ems::ui
