#pragma once

class QTextDocument;

namespace ems::ui {

/// Shapes the words that need it, and shows Urdu in a font of its own. Neither is part of the document or its
/// history. QSyntaxHighlighter would do, but it keeps a format for each character of a paragraph.
void useScriptFonts(QTextDocument& document);

}  // namespace ems::ui
