#pragma once

#include "core/io/json/key_binder.h"

namespace ems {

/// The type and the keys that it has.
void bindHead(KeyBinder& keys, PduHead& head);

}  // namespace ems
