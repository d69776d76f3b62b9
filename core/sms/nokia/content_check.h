#pragma once

#include "core/base/problems/problem.h"
#include "core/sms/nokia/kinds.h"

namespace ems::nokia {

/// What keeps `content` from being sent in `format`, and what will be left out, each at its position.
Problems checkContent(const Content& content, const NokiaFormat& format);

}  // namespace ems::nokia
