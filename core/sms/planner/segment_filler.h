#pragma once

#include "core/sms/planner/plan.h"
#include "core/sms/planner/search.h"

namespace ems {

/// Builds the user data of each segment, records why it ends, and counts the octets of text, styles and
/// objects. `layout.choices` must already be filled in.
void fillSegments(const Envelope& envelope, const FlattenedContent& flattened, const SearchResult& solution,
                  SegmentLayout& layout);

}  // namespace ems
