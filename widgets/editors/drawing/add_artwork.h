#pragma once

#include "widgets/editors/drawing/drawing_state.h"

/// Adds the artwork of an SVG file to the open drawing.
namespace ems::ui::drawing_editor {

/// Too slow for the UI thread. The error and the notes name the file.
Result<svg::FittedDrawing> readArtwork(const QString& path, const DetailSettings& detail);

/// Adds and selects `artwork` as one group in the middle. It fills an empty frame, and is half that size
/// otherwise.
void addArtwork(DrawingState& state, const svg::FittedDrawing& artwork);

}  // namespace ems::ui::drawing_editor
