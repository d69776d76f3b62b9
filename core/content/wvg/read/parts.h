#pragma once

#include "core/content/wvg/read/input.h"

/// The productions of G.6, one function each.
namespace ems::wvg {

struct Header {
    Drawing drawing;  ///< Without elements.
    std::size_t elements = 0;
};

/// Up to the number of elements. Fills in the input's coding and scopes.
std::optional<Header> readHeader(Input& in);

/// The field that holds an element of this kind.
const FieldSpec& specOf(Kind kind);

/// A basic element after its type. Of a path that is cut short, the pieces that are whole.
std::optional<Shape> readShape(Input& in, Kind kind);

// Each of these is read after the element's type, and its index or marker if it has one.
Group readGroupStart(Input& in);
Reuse readReuse(Input& in);
SimpleAnimation readSimpleAnimation(Input& in);
StandardAnimation readStandardAnimation(Input& in);
LocalEnvelope readEnvelopeStart(Input& in);
Page readFrame(Input& in);
Extended readExtended(Input& in);

}  // namespace ems::wvg
