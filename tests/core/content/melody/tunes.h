#pragma once

#include "core/content/melody/imelody.h"
#include "core/content/melody/performance.h"

#include <random>

namespace ems::test {

/// Fails the test if the text cannot be parsed.
melody::Tune tuneOf(std::string_view imelody, std::optional<melody::OctavePrefixScope> reading = {});

/// The keys in the order in which they are played; an endless repeat plays twice.
std::vector<int> keysOf(const melody::Tune& tune);

/// The same keys as a streaming player would play them, which carries the current octave into the next pass
/// of a repeat. It shares no code with the reader, and understands only the writer's output.
std::vector<int> streamedKeys(std::string_view imelody);

/// Such as "0 81 V7 500": start, key, volume and length in ms; or "500 switch 1 on".
std::vector<std::string> eventsOf(const melody::Performance& performance);

/// The notes as they sound, with the switches that are on at each. Rounding is left out.
std::vector<std::string> soundOf(const melody::Tune& tune);

std::vector<std::string_view> idsOf(const Problems& problems);

/// Such as "imelody-syntax 2:9", or "read".
std::string errorOf(const Result<melody::Tune>& result);

/// A tune with every kind of item and only finite repeats.
melody::Tune randomTune(std::mt19937& random);

/// The text with a few octets changed, added or taken out.
std::string mutated(std::string text, std::mt19937& random);

}  // namespace ems::test
