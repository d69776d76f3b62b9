#pragma once

#include "widgets/editors/kit/form_builder.h"

namespace ems::ui::pixel {

class PixelCommands;
class PixelDocument;

/// Rows with the combo boxes that show and edit a property of the PixelState.
void addDepthRow(FormBuilder& form, const PixelDocument& document, PixelCommands& commands);
void addTimingRows(FormBuilder& form, PixelDocument& document);

}  // namespace ems::ui::pixel
