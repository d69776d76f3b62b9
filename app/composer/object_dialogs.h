#pragma once

#include "core/media/imaging/source.h"
#include "core/media/vector/svg/fit.h"

namespace ems::ui {

class Workspace;

/// Each runs a modal dialog, and gives nothing when it is cancelled.
/// Costs are worked out with the flags of the object, or with the usual ones for a new picture.

/// Where the caller will put the result. Work that is recovered from the open dialog goes to the same place.
enum class Placing : bool { AtCaret, OverCurrentObject };

bool hasEditor(const Media& media);
std::optional<Media> runEditor(Workspace& workspace, const Object& object,
                               Placing placing = Placing::AtCaret);
std::optional<Media> runPictureImport(Workspace& workspace, imaging::Source source, const Object& flags = {},
                                      Placing placing = Placing::AtCaret);

std::optional<Media> runDrawingImport(Workspace& workspace, svg::Fitted imported);

/// A glyph for each word or letter that was written.
std::vector<Media> runGlyphPad(Workspace& workspace);

}  // namespace ems::ui
