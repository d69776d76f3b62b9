#pragma once

#include "core/content/melody/imelody.h"
#include "core/content/melody/performance.h"

#include <random>

namespace ems::test {

/// Fails the test unless the text reads.
melody::Tune tuneOf(std::string_view imelody, std::optional<melody::OctaveReading> reading = {});

/// The keys in the order in which they are played; an endless repeat plays twice.
std::vector<int> keysOf(const melody::Tune& tune);

/// The same, as a player takes them that streams the text and so carries an octave round a repeat.
/// It shares nothing with the reader, and knows only the form that is written.
std::vector<int> streamedKeys(std::string_view imelody);

/// Such as "0 81 V7 500": start, key, volume and length in ms; or "500 switch 1 on".
std::vector<std::string> eventsOf(const melody::Performance& performance);

/// The notes as they sound, with the switches that are on at each. Rounding is left out.
std::vector<std::string> soundOf(const melody::Tune& tune);

std::vector<std::string_view> idsOf(const Problems& problems);

/// Such as "imelody-syntax 2:9", or "read".
std::string errorOf(const Result<melody::Tune>& result);

/// With every kind of item, and repeats that end.
melody::Tune randomTune(std::mt19937& random);

/// The text with a few octets changed, added or taken out.
std::string mangled(std::string text, std::mt19937& random);

}  // namespace ems::test
