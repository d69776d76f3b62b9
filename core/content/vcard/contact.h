#pragma once

#include "core/content/vcard/omissions.h"

namespace ems::card {

/// A vCard of any version as a short vCard 2.1.
Component convertContact(const Component& contact, Omissions& omissions, Problems& problems);

/// The parts of N in display order: prefix, given, middle, family, suffix.
std::string displayName(const Component& contact);

}  // namespace ems::card
