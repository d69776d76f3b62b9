#pragma once

#include "core/render/scripts.h"

#include <QSyntaxHighlighter>

namespace ems::ui {

/// Shows Urdu in a font of its own, which is no part of the document or its history.
class ScriptFonts : public QSyntaxHighlighter {
public:
    using QSyntaxHighlighter::QSyntaxHighlighter;

protected:
    void highlightBlock(const QString& text) override {
        for (const QTextLayout::FormatRange& range : urduFormatsOf(text, text))
            setFormat(range.start, range.length, range.format);
    }
};

}  // namespace ems::ui
