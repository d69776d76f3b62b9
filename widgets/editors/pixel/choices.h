#pragma once

class QComboBox;

namespace ems::ui::pixel {

class Commands;
class Document;

/// Lists that show a property of the sheet, and edit it.
QComboBox* makeDepthChoice(Document& document, Commands& commands);
QComboBox* makeDelayChoice(Document& document, Commands& commands);
QComboBox* makeRepeatChoice(Document& document, Commands& commands);

}  // namespace ems::ui::pixel
