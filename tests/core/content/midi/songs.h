#pragma once

#include "core/base/problems/problem.h"
#include "core/content/midi/song.h"

#include <random>

namespace ems::test {

/// A file of tracks given in hex, each with End of Track added, at 96 ticks a beat.
Bytes smfOf(std::initializer_list<std::string_view> tracks);

/// The song of one such track.
midi::Song songOf(std::string_view track);

Bytes corpusMidi(std::string_view name);

/// Notes, pedals, controllers and tempos on a few channels, crowded on few ticks and keys.
midi::Song randomSong(std::mt19937& random);

/// A line for each note: its times, key and velocity, and the state of its channel at its start and its end.
std::vector<std::string> audibleNotesOf(const midi::Song& song);

std::vector<std::string_view> idsOf(const Problems& problems);

}  // namespace ems::test
