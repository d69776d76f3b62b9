// Tries every way that docs/planner.md allows, with no dominance, no window and none of the planner's bounds.
// It shares with the planner only the basic form of an object and LZSS.
#pragma once

#include "core/base/text/unicode.h"
#include "core/sms/ems/extended_object.h"
#include "core/sms/ems/lzss.h"
#include "core/sms/message/message.h"
#include "core/sms/planner/basic_form.h"

#include <algorithm>
#include <map>
#include <utility>

namespace ems::test {

/// Less is better.
struct Outcome {
    std::size_t segments = 0;
    std::size_t extended = 0;
    std::size_t compressed = 0;
    auto operator<=>(const Outcome&) const = default;
};

/// One coding of all objects, as two rows of atoms: what stands in its place, and the octets that need not.
class Trial {
public:
    /// `ways` has a letter for each object: basic, plain or compressed. `joining` is the concatenation's
    /// octets.
    Trial(const Message& message, const TextCodec& codec, std::string_view ways, std::size_t octets,
          std::size_t joining)
        : m_septets(codec.alphabet() == Alphabet::Gsm7), m_octets(octets) {
        m_shared = joining + (codec.tables().single != 0 ? 3 : 0) + (codec.tables().locking != 0 ? 3 : 0);
        for (const Item& item : message.content) {
            if (const auto* run = std::get_if<TextRun>(&item))
                addText(*run, codec);
            else if (const char way = ways[m_objects.size()]; way == 'b')
                addBasic(std::get<Object>(item), message.options);
            else
                addExtended(std::get<Object>(item), way == 'c');
        }
        if (m_stream)
            m_loads[*m_stream].octets = 3 + compressLzss(m_input).size();
        for (Load& load : m_loads) {
            load.start = m_loadAt.size();
            m_loadAt.resize(load.start + load.octets, &load);
        }
        m_legal = m_legal && (joining != 5 || m_loads.empty());
    }

    std::optional<std::size_t> fewestSegments(std::size_t most) const {
        std::size_t bits = 8 * m_loadAt.size();
        for (const Atom& atom : m_atoms)
            bits += 8 * atom.octets + atom.units * (m_septets ? 7 : 8);
        if (!m_legal || !keepsOrderInStream() || bits > most * 8 * (m_octets - m_shared))
            return std::nullopt;
        std::vector<char> seen((m_atoms.size() + 1) * (m_loadAt.size() + 1));
        std::vector<Point> points{{}};
        for (std::size_t segments = 1; segments <= most; ++segments) {
            for (const Point& from : std::exchange(points, {}))
                addSuccessors(from, seen, points);
            if (seen.back() != 0)
                return segments;
        }
        return std::nullopt;
    }

private:
    struct Atom {
        std::size_t octets = 0;  ///< Of a group of elements.
        std::size_t units = 0;   ///< Of a character.
        TextStyle style;
        bool unfinished = false;
        bool column = false;  ///< It lengthens a strip before it in its segment, or else starts one.
    };
    struct Load {
        std::size_t object = 0;
        std::size_t head = 0;
        std::size_t octets = 0;
        std::size_t start = 0;
    };
    struct Placed {
        std::size_t character = 0;
        char way = 'b';
        std::size_t end = 0;  ///< The atoms up to its end.
        std::size_t groups = 0;
    };
    struct Point {
        std::size_t atoms = 0;
        std::size_t octets = 0;
    };

    void addText(const TextRun& run, const TextCodec& codec) {
        for (std::size_t at = 0; at < run.text.size(); at += unitsAt(run.text, at))
            m_atoms.push_back({0, codec.unitsFor(run.text[at]) * unitsAt(run.text, at), run.style});
        m_characters += run.text.size();
    }

    void addBasic(const Object& object, const Options& options) {
        const bool free = object.coding == Coding::Auto && options.profile->extendedObjects;
        const auto form =
            basicFormOf(object, (m_septets ? m_octets * 8 / 7 * 7 / 8 : m_octets) - 1 - m_shared);
        m_legal = m_legal && form && object.coding != Coding::Extended && (!free || form->departures.empty());
        const std::size_t before = m_atoms.size();
        if (form && form->parts > 1) {
            // The tests' pictures leave room for both indicators beside a column.
            const Bitmap& bitmap = std::get<Picture>(object.media).bitmap;
            const auto column = static_cast<std::size_t>(bitmap.height());
            m_atoms.push_back({(object.forward ? 3 : 7) + 5 + column, 0, {}, true});
            m_atoms.resize(before + bitmap.width() / 8, {column, 0, {}, true, true});
        } else if (form) {
            for (const std::vector<Element>& group : form->groups)
                m_atoms.push_back({sizeOf(group), 0, {}, true});
        }
        if (form)
            m_atoms.back().unfinished = false;
        m_objects.push_back({m_characters, 'b', m_atoms.size(), m_atoms.size() - before});
    }

    void addExtended(const Object& object, bool compress) {
        const ExtendedData data = extendedDataOf(object.media);
        const auto [known, fresh] =
            m_defined.try_emplace({data, object.prompt, object.forward}, octet(m_defined.size()), compress);
        const auto [reference, originalCompressed] = known->second;
        m_legal = m_legal && object.coding != Coding::Basic && (!compress || originalCompressed);
        Bytes octets{reference, octet(m_characters >> 8), octet(m_characters)};
        if (fresh) {
            octets.clear();
            writeExtendedHead(
                {reference, data.octets.size(), object.prompt, object.forward, data.format, m_characters},
                octets);
            append(octets, data.octets);
        }
        if (compress) {
            m_input.push_back(fresh ? 0x14 : 0x15);
            append(m_input, octets);
        }
        if (!compress || !m_stream) {
            m_stream = compress ? m_loads.size() : m_stream;
            m_loads.push_back({m_objects.size(), fresh && !compress ? 7U : 3U, octets.size()});
        }
        m_objects.push_back({m_characters, compress ? 'c' : 'p', m_atoms.size()});
    }

    /// All that is compressed arrives at once, so nothing else may have to arrive between two of them.
    bool keepsOrderInStream() const {
        for (std::size_t later = 0; m_stream && later < m_objects.size(); ++later)
            for (std::size_t other = m_loads[*m_stream].object; other < later; ++other)
                if (m_objects[later].way == 'c' && m_objects[other].way != 'c' &&
                    m_objects[other].character == m_objects[later].character)
                    return false;
        return true;
    }

    bool mayCutAt(const Point& at) const {
        return std::ranges::all_of(m_loads, [&](const Load& load) {
            const std::size_t sent = std::clamp(at.octets, load.start, load.start + load.octets) - load.start;
            const bool passed = at.atoms > m_objects[load.object].end;
            if (sent == 0)
                return !passed;
            if (sent < load.head || (passed && sent < load.octets && m_atoms[at.atoms - 1].unfinished))
                return false;
            return std::ranges::none_of(std::span(m_objects).first(load.object), [&](const Placed& earlier) {
                return earlier.way == 'b' && at.atoms < earlier.end &&
                       (earlier.groups > 1 || earlier.character == m_objects[load.object].character);
            });
        });
    }

    static std::size_t formatOctets(const TextStyle& style) {
        return style.isPlain() ? 0 : style.isColored() ? 6 : 5;
    }

    bool fits(std::size_t elements, std::size_t units) const {
        const std::size_t header = elements == 0 ? 0 : elements + 1;
        return m_septets ? (header * 8 + 6) / 7 + units <= m_octets * 8 / 7 : header + units <= m_octets;
    }

    void addSuccessors(const Point& from, std::vector<char>& seen, std::vector<Point>& points) const {
        const bool goesOn = from.octets < m_loadAt.size() && m_loadAt[from.octets]->start != from.octets;
        std::size_t elements = m_shared;
        std::size_t units = 0;
        TextStyle style;
        for (std::size_t atoms = from.atoms; fits(elements, units); ++atoms) {
            for (std::size_t octets = from.octets, all = elements; fits(all, units); ++octets) {
                char& known = seen[atoms * (m_loadAt.size() + 1) + octets];
                if (known == 0 && (octets > from.octets || !goesOn) && mayCutAt({atoms, octets})) {
                    known = 1;
                    points.push_back({atoms, octets});
                }
                if (octets == m_loadAt.size())
                    break;
                all += octets == from.octets || m_loadAt[octets]->start == octets ? 3 : 1;
            }
            if (atoms == m_atoms.size())
                break;
            const Atom& atom = m_atoms[atoms];
            elements += atom.octets + (atom.column && atoms == from.atoms ? 5 : 0);
            units += atom.units;
            if (atom.units > 0 && std::exchange(style, atom.style) != atom.style)
                elements += formatOctets(style);
        }
    }

    bool m_septets;
    std::size_t m_octets;
    std::size_t m_shared = 0;
    bool m_legal = true;
    std::size_t m_characters = 0;
    std::vector<Atom> m_atoms;
    std::vector<Placed> m_objects;
    std::vector<Load> m_loads;
    std::vector<const Load*> m_loadAt;
    std::map<std::tuple<ExtendedData, bool, bool>, std::pair<std::uint8_t, bool>> m_defined;
    std::optional<std::size_t> m_stream;
    Bytes m_input;
};

inline std::vector<std::string> allWaysFor(const Message& message) {
    const std::string_view letters = !message.options.profile->extendedObjects ? "b"
                                     : message.options.compress                ? "bpc"
                                                                               : "bp";
    std::vector<std::string> all{""};
    for (std::size_t count = objectsOf(message.content).size(); count > 0; --count)
        for (const std::string& start : std::exchange(all, {}))
            for (const char letter : letters)
                all.push_back(start + letter);
    return all;
}

/// The best outcome with at most `most` segments of `octets`.
inline std::optional<Outcome> searchExhaustively(const Message& message, const TextCodec& codec,
                                                 std::size_t octets, std::size_t most) {
    std::optional<Outcome> best;
    for (const std::string& ways : allWaysFor(message)) {
        const auto count = [&](char letter) {
            return static_cast<std::size_t>(std::ranges::count(ways, letter));
        };
        // The 16-bit reference goes with extended objects, and only with them.
        for (const std::size_t joining : {0U, count('b') == ways.size() ? 5U : 6U}) {
            Outcome outcome{best ? best->segments : most, count('p') + count('c'), count('c')};
            outcome.segments -= best && outcome >= *best ? 1 : 0;
            const std::size_t limit =
                joining == 0 ? std::min<std::size_t>(outcome.segments, 1) : outcome.segments;
            if (const auto segments = Trial(message, codec, ways, octets, joining).fewestSegments(limit))
                best = {*segments, outcome.extended, outcome.compressed};
        }
    }
    return best;
}

}  // namespace ems::test
