#pragma once

#include "core/sms/message/content.h"

#include <QTextCursor>
#include <QTextFormat>

#include <functional>
#include <memory>

/// Converts Content to a QTextDocument and back, without loss and with identical positions.
///
/// A paragraph's alignment is stored in its block. A run stores its own only if it differs, which can happen
/// in received messages. An object is an object replacement character whose format holds the object, so that
/// the document's undo restores it.
namespace ems::ui {

constexpr int kObjectType = QTextFormat::UserObject + 1;
constexpr int kEditorFontPixels = 16;

enum TextProperty : int {
    SizeProperty = QTextFormat::UserProperty + 1,
    ColorProperty,
    BackgroundProperty,
    AlignProperty,
    ObjectProperty,
    LiteralProperty,  ///< The character that a visible placeholder represents.
};

using ObjectPtr = std::shared_ptr<const Object>;

/// The format for every attribute of a style except its alignment.
QTextCharFormat charFormatOf(const TextStyle& style);
QTextBlockFormat blockFormatOf(TextAlignment alignment);
TextStyle styleOf(const QTextCharFormat& format, const QTextBlockFormat& block);

/// Changes the style of a format, and the styles within a link that it holds.
void restyleFormat(QTextCharFormat& format, const std::function<void(TextStyle&)>& change);

/// Null unless an object stands at `position`.
ObjectPtr objectAt(const QTextDocument& document, int position);
ObjectPtr objectOf(const QTextFormat& format);

Content contentOf(const QTextDocument& document, ContentRange range);
Content contentOf(const QTextDocument& document);

/// The range is cut to the document's length.
QTextCursor cursorOver(QTextDocument& document, ContentRange range);

/// Replaces everything, and clears the undo stack and the modified flag.
void resetContent(QTextDocument& document, const Content& content);

/// Replaces the cursor's selection, as one step of undo.
void insertContent(QTextCursor& cursor, const Content& content);

}  // namespace ems::ui

Q_DECLARE_METATYPE(ems::ui::ObjectPtr)
