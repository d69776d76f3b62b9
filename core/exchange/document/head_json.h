#pragma once

#include "core/exchange/document/key_binder.h"

namespace ems {

/// The type and the keys that it has.
void bindHead(KeyBinder& keys, PduHead& head);

}  // namespace ems
