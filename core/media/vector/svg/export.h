#pragma once

#include "core/base/problems/problem.h"
#include "core/media/vector/painting/timing.h"

#include <QSize>

// What a format cannot hold is added to `notes`.
namespace ems::svg {

constexpr int kDefaultExportWidth = 256;

/// In pixels. An error if it is empty or past the limits.
Result<QSize> exportSize(const wvg::WvgDrawing& drawing, int width);

/// Animations and pages become SMIL. A character-size drawing is in currentColor, without a background.
Result<Bytes> exportSvg(const wvg::WvgDrawing& drawing, Problems& notes, int width = kDefaultExportWidth);

/// Shows the drawing at `time`, with pages advancing automatically (drawing::playbackPositionAt).
Result<Bytes> exportPng(const wvg::WvgDrawing& drawing, Problems& notes, int width = kDefaultExportWidth,
                        drawing::DrawingTime time = {});

/// One cycle, repeated if the drawing repeats.
Result<Bytes> exportGif(const wvg::WvgDrawing& drawing, Problems& notes, int width = kDefaultExportWidth);

namespace problem {
constexpr ProblemKind kPagesAdvanceAutomatically{
    "drawing-pages-turn", Severity::Note, "G.2.9",
    say("Svg", "The pages turn by themselves here; a handset waits for a key.")};
}  // namespace problem

}  // namespace ems::svg
