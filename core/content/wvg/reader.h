#pragma once

#include "core/base/fields/field_reader.h"
#include "core/content/wvg/drawing.h"

namespace ems::wvg {

/// Reads all that is left in `reader` as one drawing, adding its fields to the group that is open.
///
/// Gives nothing if the header cannot be read. After any other fault, which is reported at its bits, it gives
/// what can be drawn. The result is always safe to paint: each reuse finds its target, and neither nesting
/// (through groups and reuse) nor the number of elements after expansion passes the limits.
std::optional<WvgDrawing> readDrawing(FieldReader& reader);

struct WvgReadResult {
    std::optional<WvgDrawing> drawing;
    Problems problems;
};

WvgReadResult readDrawing(ByteSpan stream, FieldTree* fields = nullptr);

/// The drawing without its elements, which is quick to read. Nothing if the header is unreadable.
std::optional<WvgDrawing> readDrawingHeader(ByteSpan stream);

}  // namespace ems::wvg
