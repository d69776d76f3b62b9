#pragma once

#include "core/media/imaging/source.h"
#include "core/media/vector/svg/fit.h"

namespace ems::ui {

class Workspace;

/// The run functions show a modal dialog, and return nothing if it is cancelled. Costs are calculated with
/// the object's flags, or with the default flags for a new picture.

/// Where the caller will put the result. Work that is recovered from the open dialog goes to the same place.
enum class InsertPosition : bool { AtCaret, OverCurrentObject };

bool hasEditor(const Media& media);
std::optional<Media> runEditor(Workspace& workspace, const Object& object,
                               InsertPosition insertPosition = InsertPosition::AtCaret);
std::optional<Media> runPictureImport(Workspace& workspace, imaging::SourceImage source,
                                      const Object& flags = {},
                                      InsertPosition insertPosition = InsertPosition::AtCaret);

std::optional<Media> runDrawingImport(Workspace& workspace, svg::FittedDrawing imported);

/// A glyph for each word or letter that was written.
std::vector<Media> runGlyphPad(Workspace& workspace);

}  // namespace ems::ui
