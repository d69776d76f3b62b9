#pragma once

class QComboBox;

namespace ems::ui::pixel {

class PixelCommands;
class PixelDocument;

/// Combo boxes that show and edit a property of the PixelState.
QComboBox* makeDepthChoice(PixelDocument& document, PixelCommands& commands);
QComboBox* makeDelayChoice(PixelDocument& document, PixelCommands& commands);
QComboBox* makeRepeatChoice(PixelDocument& document, PixelCommands& commands);

}  // namespace ems::ui::pixel
