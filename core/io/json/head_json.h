#pragma once

#include "core/io/json/key_binder.h"

namespace ems {

/// Binds the PDU type and the keys that apply to it.
void bindHead(KeyBinder& keys, PduHead& head);

}  // namespace ems
