#pragma once

#include "core/sms/message/content.h"

#include <QTextCursor>
#include <QTextFormat>

#include <memory>

/// Content as a QTextDocument and back, without loss and position for position.
///
/// A paragraph's alignment is that of its block; only a run that differs from it, as received ones can, has
/// its own. An object is an object replacement character whose format holds it, so that the document's own
/// undo brings it back.
namespace ems::ui {

constexpr int kObjectType = QTextFormat::UserObject + 1;
constexpr int kEditorFontPixels = 16;

enum TextProperty : int {
    SizeProperty = QTextFormat::UserProperty + 1,
    ColorProperty,
    BackgroundProperty,
    AlignProperty,
    ObjectProperty,
    LiteralProperty,  ///< The character that a visible stand-in is for.
};

using ObjectPtr = std::shared_ptr<const Object>;

/// All of a style but its alignment.
QTextCharFormat charFormatOf(const TextStyle& style);
QTextBlockFormat blockFormatOf(Alignment alignment);
TextStyle styleOf(const QTextCharFormat& format, const QTextBlockFormat& block);

/// Null unless an object stands at `position`.
ObjectPtr objectAt(const QTextDocument& document, int position);
ObjectPtr objectOf(const QTextFormat& format);

Content contentOf(const QTextDocument& document, ContentRange range);
Content contentOf(const QTextDocument& document);

/// Replaces the cursor's selection, as one step of undo.
void insertContent(QTextCursor& cursor, const Content& content);

}  // namespace ems::ui

Q_DECLARE_METATYPE(ems::ui::ObjectPtr)
