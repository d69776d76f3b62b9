#pragma once

#include "core/content/wvg/read/input.h"

/// The productions of G.6, one function each.
namespace ems::wvg {

struct WvgHeader {
    WvgDrawing drawing;  ///< Without elements.
    std::size_t elements = 0;
};

/// Reads the header, including the element count. Fills in the input's coding parameters and scopes.
std::optional<WvgHeader> readHeader(WvgInput& in);

/// The field that holds an element of this kind.
const FieldSpec& specOf(WvgElementKind kind);

/// Reads a basic element after its type. For a truncated path, returns the complete pieces.
std::optional<Shape> readShape(WvgInput& in, WvgElementKind kind);

// Each of these is read after the element's type, and its index or marker if it has one.
Group readGroupStart(WvgInput& in);
Reuse readReuse(WvgInput& in);
SimpleAnimation readSimpleAnimation(WvgInput& in);
StandardAnimation readStandardAnimation(WvgInput& in);
LocalEnvelope readEnvelopeStart(WvgInput& in);
Page readFrame(WvgInput& in);
ExtendedElement readExtended(WvgInput& in);

}  // namespace ems::wvg
