#pragma once

#include "core/base/problems/problem.h"
#include "core/sms/nokia/kinds.h"

namespace ems::smart {

/// What keeps `content` from being sent in `format`, and what will be left out, each at its position.
Problems checkContent(const Content& content, const Format& format);

}  // namespace ems::smart
