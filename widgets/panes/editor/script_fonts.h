#pragma once

#include <QObject>

class QTextBlock;
class QTextDocument;

namespace ems::ui {

/// Shapes the words that need it, and shows Urdu in a font of its own. Neither is part of the document or its
/// history. QSyntaxHighlighter would do, but it keeps a format for each character of a paragraph.
class ScriptFonts : public QObject {
public:
    explicit ScriptFonts(QTextDocument* document);

private:
    void updateFormats(int position, int added);
    void updateFormats(const QTextBlock& block);

    QTextDocument& m_document;
};

}  // namespace ems::ui
