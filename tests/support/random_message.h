#pragma once

#include "core/sms/message/message.h"
#include "core/sms/tpdu/predefined.h"

#include <algorithm>
#include <array>
#include <random>

namespace ems::test {

/// Generates sendable messages from a seed. It uses only the engine's raw numbers, which are the same on
/// every platform.
class RandomGenerator {
public:
    explicit RandomGenerator(unsigned seed) : m_engine(seed) {}

    int between(int least, int most) { return least + static_cast<int>(m_engine() % (most - least + 1)); }
    std::size_t below(std::size_t count) { return m_engine() % count; }
    bool oneIn(std::size_t count) { return below(count) == 0; }

    Bytes octets(std::size_t count, std::size_t values = 256) {
        Bytes all(count);
        std::ranges::generate(all, [&] { return octet(below(values)); });
        return all;
    }

    /// Noise, which does not compress.
    Bitmap bitmap(int width, int height, Depth depth) {
        Bitmap noise(width, height, depth);
        for (int index = 0; index < width * height; ++index)
            noise.set(index % width, index / width, octet(below(paletteSize(depth))));
        return noise;
    }

    TextStyle style() {
        TextStyle style{oneIn(2),
                        oneIn(3),
                        oneIn(3),
                        oneIn(4),
                        FontSize{octet(below(3))},
                        TextAlignment{octet(below(4))}};
        if (oneIn(3)) {
            style.color = TextColor{octet(below(kTextColors))};
            style.background = TextColor{octet(below(kTextColors))};
        }
        return style;
    }

    std::u16string text(bool ucs2) {
        static constexpr std::array<std::u16string_view, 14> kCharacters{
            u"a", u"b", u"Z", u" ", u"7", u"@", u"é", u"Δ", u"\n", u"€", u"[", u"ж", u"中", u"😀"};
        std::u16string all;
        for (int count = between(1, oneIn(3) ? 200 : 12); count > 0; --count)
            all += kCharacters[below(kCharacters.size() - (ucs2 ? 0 : 3))];
        return all;
    }

    std::string melody(int notes) {
        std::string all = "BEGIN:IMELODY\r\nVERSION:1.2\r\nFORMAT:CLASS1.0\r\nMELODY:";
        while (notes-- > 0)
            all += {"cdefgab"[below(7)], "1234"[below(4)]};
        return all + "\r\nEND:IMELODY\r\n";
    }

    Message message(std::string_view profile) {
        Message message{.envelope = envelope(),
                        .options = {.profile = findProfile(profile), .compress = !oneIn(3)}};
        const bool ems = message.options.profile->basicEms;
        const bool ucs2 = oneIn(2);
        for (int count = between(1, 7); count > 0; --count) {
            const std::vector<PlacedObject> earlier = objectsOf(message.content);
            if (!ems || oneIn(2)) {
                const TextStyle chosen = ems && oneIn(2) ? style() : TextStyle{};
                appendText(message.content, text(ucs2), chosen);
            } else if (!earlier.empty() && oneIn(4)) {
                Object again = *earlier[below(earlier.size())].object;
                message.content.emplace_back(std::move(again));
            } else {
                message.content.emplace_back(object(message));
            }
        }
        return message;
    }

private:
    Envelope envelope() {
        Envelope envelope;
        if (oneIn(2))
            envelope.head.kind = Deliver{{2026, between(1, 12), between(1, 28), 23, 59, 7, between(-48, 56)}};
        else
            envelope.head.kind =
                Submit{octet(below(256)), oneIn(2), oneIn(2) ? Validity{RelativeValidity{}} : Validity{}};
        envelope.head.address =
            parseAddress(std::array{"+15555550100", "5550100", "Bakery", "*100#"}[below(4)]);
        if (oneIn(2))
            envelope.head.smsc = parseAddress("+15555550199");
        envelope.head.statusReport = oneIn(3);
        if (oneIn(4))
            envelope.handling.messageClass = octet(below(4));
        if (oneIn(2))
            envelope.reference = static_cast<std::uint16_t>(below(oneIn(2) ? 0x100 : 0x10000));
        if (oneIn(6))
            envelope.ports = Ports{16000, 16001};
        return envelope;
    }

    Object object(const Message& message) {
        Object made{.prompt = oneIn(5), .forward = !oneIn(4)};
        const bool extended = message.options.profile->extendedObjects && oneIn(2);
        made.media = extended ? extendedMedia() : basicMedia(!made.prompt && !message.envelope.ports);
        if (message.options.profile->extendedObjects && oneIn(4))
            made.coding = extended || oneIn(2) ? CodingPreference::Extended : CodingPreference::Basic;
        return made;
    }

    /// A large animation fills a segment, and so fits beside no other element.
    Media basicMedia(bool roomForLargeAnimation) {
        const int side = roomForLargeAnimation && oneIn(2) ? 16 : 8;
        switch (below(6)) {
        case 0: return PredefinedSound{octet(below(kPredefinedSounds))};
        case 1: return PredefinedAnimation{octet(below(kPredefinedAnimations))};
        case 2: return Melody{melody(between(1, 25))};
        case 3: return Picture{bitmap(2 * side, 2 * side, Depth::Mono)};
        case 4: return Animation{.frames = frames(4, side, side, Depth::Mono)};
        default: break;
        }
        const int width = 8 * between(1, 9);
        return Picture{bitmap(width, between(1, 30), Depth::Mono)};
    }

    Media extendedMedia() {
        const Depth depth = std::array{Depth::Mono, Depth::Gray, Depth::Color}[below(3)];
        const int width = between(1, 25);
        const int height = between(1, 20);
        switch (below(7)) {
        case 0: return Melody{melody(between(30, 120))};
        case 1: return VCard{"BEGIN:VCARD\r\nN:" + std::string(below(200), 'n') + "\r\nEND:VCARD\r\n"};
        case 2: return VCalendar{"BEGIN:VCALENDAR\r\nEND:VCALENDAR\r\n"};
        case 3: return Midi{toBytes(asBytes("MThd" + std::string(asText(octets(below(200), 3)))))};
        case 4:
            return Animation{frames(between(1, 3), width, height, depth), 100 * between(1, 16),
                             between(0, 15)};
        case 5: return Picture{bitmap(width, height, depth).cropped(0, 0, width, 2 * height)};
        default: return Picture{bitmap(width, height, depth)};
        }
    }

    std::vector<Bitmap> frames(int count, int width, int height, Depth depth) {
        std::vector<Bitmap> all(count);
        std::ranges::generate(all, [&] { return bitmap(width, height, depth); });
        return all;
    }

    std::mt19937 m_engine;
};

}  // namespace ems::test
