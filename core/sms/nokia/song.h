#pragma once

#include "core/base/fields/field_reader.h"
#include "core/content/melody/tune.h"

#include <array>

/// A ringing tone as it is coded (Smart Messaging 3.6).
namespace ems::nokia {

constexpr std::string_view kSongClause = "Smart Messaging 3.6.1";

/// Table 3.6-11.
constexpr std::array kTempos{25,  28,  31,  35,  40,  45,  50,  56,  63,  70,  80,  90,  100, 112, 125, 140,
                             160, 180, 200, 225, 250, 285, 320, 355, 400, 450, 500, 565, 635, 715, 800, 900};
constexpr std::uint8_t kDefaultTempo = 8;
constexpr std::uint8_t kDefaultScale = 1;
constexpr int kKeyOfLowestC = melody::keyOf(3, 0);

constexpr std::size_t kTitleLength = 15;
constexpr std::size_t kPatternIds = 4;
constexpr std::size_t kMaxPatterns = 255;
constexpr std::size_t kMaxInstructions = 255;
constexpr std::uint8_t kEndlessLoop = 15;

/// Table 3.6-1.
enum class CommandPart : std::uint8_t { Cancel = 0x05, Sound = 0x1D, Unicode = 0x22, Programming = 0x25 };

/// Table 3.6-2, without the types that are reserved.
enum class SongType : std::uint8_t { Basic = 1, Temporary = 2 };

/// Table 3.6-5.
enum class InstructionId : std::uint8_t { PatternHeader, Note, Scale, Style, Tempo, Volume };

struct Instruction {
    InstructionId id = InstructionId::Note;
    std::uint8_t value = 0;     ///< As coded. A note is 0 for a pause, else from 1 for C.
    melody::NoteLength length;  ///< Of a note.
    bool operator==(const Instruction&) const = default;
};

/// The bits of an instruction's value.
constexpr unsigned valueWidth(InstructionId id) {
    constexpr std::array<unsigned, 6> kWidths{0, 4, 2, 2, 5, 4};
    return kWidths[static_cast<std::size_t>(id)];
}

struct Pattern {
    std::uint8_t id = 0;
    std::uint8_t loop = 0;                  ///< How often it plays again.
    std::vector<Instruction> instructions;  ///< Empty: replays the last pattern with this id.
    bool operator==(const Pattern&) const = default;
};

struct RingtoneSong {
    std::optional<std::u16string> title;  ///< A temporary song has none.
    std::vector<Pattern> patterns;
};

/// The song must keep to the limits above.
Bytes writeSong(const RingtoneSong& song);

/// Reads all of `in`. After a fault the song has what came before it.
RingtoneSong readSong(FieldReader& in);

}  // namespace ems::nokia
