#pragma once

#include "core/media/adapt/adapt.h"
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

/// Edits what is sent for an object of the master.
std::optional<Content> runVariantEditor(Workspace& workspace, const AdaptedObject& object);

// The imports return `base` with the new media and its original.

/// If `source` was read from an original, pass that as `kept`: the dialog then starts from its settings.
std::optional<Object> runPictureImport(Workspace& workspace, const imaging::SourceImage& source,
                                       Object base = {},
                                       InsertPosition insertPosition = InsertPosition::AtCaret,
                                       const OriginalImage* kept = nullptr);
std::optional<Object> runDrawingImport(Workspace& workspace, svg::FittedDrawing imported,
                                       std::optional<OriginalSource> original, Object base = {},
                                       InsertPosition insertPosition = InsertPosition::AtCaret);
std::optional<Object> runMidiImport(Workspace& workspace, const Midi& file, Object base = {},
                                    InsertPosition insertPosition = InsertPosition::AtCaret);

/// A glyph for each word or letter that was written.
std::vector<Media> runGlyphPad(Workspace& workspace);

}  // namespace ems::ui
