#pragma once

#include "core/message/content.h"
#include "core/tpdu/elements.h"

namespace ems {

/// Header elements that stay together, at the place in the text that the packer has reached.
struct Block {
    std::vector<Element> elements;
    Wording what;
};

/// An extended object or a compressed stream: octets that may be cut anywhere after the first `head`.
struct Stream {
    Iei iei = Iei::ExtendedObject;
    Bytes octets;
    std::size_t head = 0;
    Wording what;
};

/// Content with its coding settled, in the order that it is sent.
using Piece = std::variant<TextRun, Block, Stream>;

}  // namespace ems
