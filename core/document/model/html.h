#pragma once

#include "core/sms/message/message.h"

#include <QString>

/// Rich text on the clipboard.
namespace ems::ui {

constexpr qsizetype kMaxPastedHtml = 1'000'000;

/// Keeps the styles, nearest colours, alignment and links that the target has, and names in `dropped` what it
/// leaves out. It loads nothing that the HTML refers to. Empty if there is no text, or more than
/// kMaxPastedHtml characters of HTML.
Content contentFromHtml(const QString& html, const EncodingOptions& options, Problems& dropped);

/// Pictures are embedded. Other objects are left out.
QString htmlOf(const Content& content);

}  // namespace ems::ui
