#pragma once

#include "core/document/advice/advice.h"
#include "core/media/adapt/adapt.h"

namespace ems {

/// adviceFor() what is sent of a master, adapted or not, and advice to send its objects smaller. Places and
/// changed messages are those of the master, and no advice changes one of its objects.
std::vector<Advice> adviceForMaster(const Message& master, AdaptCache& cache);

}  // namespace ems
