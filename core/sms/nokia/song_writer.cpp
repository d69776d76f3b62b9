#include "core/base/alphabet/text_codec.h"
#include "core/base/bytes/bit_stream.h"
#include "core/sms/nokia/song.h"

#include <utility>

namespace ems::nokia {

namespace {

void writePattern(const Pattern& pattern, BitWriter& out) {
    out.write(std::to_underlying(InstructionId::PatternHeader), 3);
    out.write(pattern.id, 2);
    out.write(pattern.loop, 4);
    out.write(octet(pattern.instructions.size()), 8);
    for (const auto& [id, value, length] : pattern.instructions) {
        out.write(std::to_underlying(id), 3);
        out.write(value, valueWidth(id));
        if (id == InstructionId::Note) {
            out.write(length.duration, 3);
            out.write(std::to_underlying(length.specifier), 2);
        }
    }
}

}  // namespace

Bytes writeSong(const RingtoneSong& song) {
    const bool unicode =
        song.title && TextCodec(Alphabet::EightBit).findMissing(*song.title) != std::u16string::npos;
    BitWriter out;
    out.write(unicode ? 3 : 2, 8);
    // Each command part ends at an octet boundary.
    out.write(std::to_underlying(CommandPart::Programming) << 1, 8);
    if (unicode)
        out.write(std::to_underlying(CommandPart::Unicode) << 1, 8);
    out.write(std::to_underlying(CommandPart::Sound), 7);
    out.write(std::to_underlying(song.title ? SongType::Basic : SongType::Temporary), 3);
    if (song.title) {
        out.write(octet(song.title->size()), 4);
        for (const char16_t character : *song.title)
            out.write(character, unicode ? 16 : 8);
    }
    out.write(octet(song.patterns.size()), 8);
    for (const Pattern& pattern : song.patterns)
        writePattern(pattern, out);
    Bytes octets = out.bytes();
    octets.push_back(0);
    return octets;
}

}  // namespace ems::nokia
