#pragma once

#include <QTextDocument>

#include <memory>

/// The Markdown of lessons, which loads nothing and leads nowhere: HTML stays text, a picture becomes its
/// description, and a link becomes its text with the address in brackets.
namespace ems::ui {

std::unique_ptr<QTextDocument> lessonTextDocument(const QString& markdown, const QFont& font = {});

/// For a label, whose own font and colour it takes.
QString lessonTextHtml(const QString& markdown);

bool hasMarkdownPicture(const QString& markdown);

}  // namespace ems::ui
