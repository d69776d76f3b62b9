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

void updateFormats(QTextDocument& document, const QTextBlock& block) {
    QTextLayout& layout = *block.layout();
    // Otherwise Qt discards the glyphs after each layout and each paint.
    layout.setCacheEnabled(true);
    const QString text = block.text();
    const FormatRanges formats =
        adjustForPreedit(scriptFormatsOf(needsUrduFont(text), text, document.defaultFont()), layout);
    if (formats.isEmpty() && layout.formats().isEmpty())
        return;
    layout.setFormats(formats);
    document.markContentsDirty(block.position(), block.length());
}

}  // namespace

void useScriptFonts(QTextDocument& document) {
    QObject::connect(&document, &QTextDocument::contentsChange, &document,
                     [&document](int position, int, int added) {
                         for (QTextBlock block = document.findBlock(position);
                              block.isValid() && block.position() <= position + added; block = block.next())
                             updateFormats(document, block);
                     });
}

}  // namespace ems::ui
