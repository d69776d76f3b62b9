#pragma once

#include "core/io/json/key_binder.h"

namespace ems {

/// One entry of envelope.elements. It is written with readable keys where these give the same octets again.
void bindExtraElement(KeyBinder& keys, ExtraElement& extra);

}  // namespace ems
