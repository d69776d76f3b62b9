#pragma once

#include "core/content/vcard/omissions.h"

namespace ems::card {

/// A vCard of any version as a short vCard 2.1.
Component convertContact(const Component& contact, Omissions& omissions, Problems& notes);

/// The parts of N in the order in which they are spoken.
std::string spokenName(const Component& contact);

}  // namespace ems::card
