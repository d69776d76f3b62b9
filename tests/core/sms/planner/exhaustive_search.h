// Tries every plan that docs/planner.md allows, without the planner's dominance pruning, window or bounds. It
// shares only the basic form of an object and LZSS with the planner.
#pragma once

#include "core/base/text/unicode.h"
#include "core/sms/ems/extended_object.h"
#include "core/sms/ems/lzss.h"
#include "core/sms/message/cuts.h"
#include "core/sms/message/message.h"
#include "core/sms/planner/basic_form.h"

#include <algorithm>
#include <map>
#include <utility>

namespace ems::test {

/// Lower is better.
struct PlanScore {
    std::size_t segments = 0;
    std::size_t extended = 0;
    std::size_t compressed = 0;
    auto operator<=>(const PlanScore&) const = default;
};

/// One choice of encoding for all objects, modelled as two sequences: the atoms that must stay in content
/// order, and the octets of extended objects, which need not.
class EncodingTrial {
public:
    /// `encodings` has a letter for each object: b (basic), p (plain extended) or c (compressed).
    /// `concatOctets` is the size of the concatenation element.
    EncodingTrial(const Message& message, const TextCodec& codec, std::string_view encodings,
                  std::size_t octets, std::size_t concatOctets)
        : m_septets(codec.alphabet() == Alphabet::Gsm7), m_octets(octets) {
        m_shared =
            concatOctets + (codec.tables().single != 0 ? 3 : 0) + (codec.tables().locking != 0 ? 3 : 0);
        for (const ContentItem& item : message.content) {
            if (const auto* run = std::get_if<TextRun>(&item))
                addText(*run, codec);
            else if (isCut(item))
                m_cuts.push_back({m_atoms.size(), m_splittables.size()});
            else if (const char encoding = encodings[m_objects.size()]; encoding == 'b')
                addBasic(std::get<Object>(item), message.options);
            else
                addExtended(std::get<Object>(item), encoding == 'c');
        }
        if (m_stream)
            m_splittables[*m_stream].octets = 3 + compressLzss(m_input).size();
        for (SplittableData& splittable : m_splittables) {
            splittable.start = m_splittableAt.size();
            m_splittableAt.resize(splittable.start + splittable.octets, &splittable);
        }
        for (Point& cut : m_cuts)
            cut.octets =
                cut.octets < m_splittables.size() ? m_splittables[cut.octets].start : m_splittableAt.size();
        if (message.options.cutAtWords)
            keepWordsWhole();
        m_legal = m_legal && (concatOctets != 5 || m_splittables.empty());
    }

    std::optional<std::size_t> fewestSegments(std::size_t maxSegments) const {
        std::size_t bits = 8 * m_splittableAt.size();
        for (const Atom& atom : m_atoms)
            bits += 8 * atom.octets + atom.units * (m_septets ? 7 : 8);
        if (!m_legal || !keepsOrderInStream() || bits > maxSegments * 8 * (m_octets - m_shared))
            return std::nullopt;
        std::vector<char> seen((m_atoms.size() + 1) * (m_splittableAt.size() + 1));
        std::vector<Point> points{{}};
        for (std::size_t segments = 1; segments <= maxSegments; ++segments) {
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
        bool inWord = false;     ///< A character other than a space.
        bool joinsNext = false;  ///< No segment may end with it.
        bool column = false;     ///< Extends the picture strip before it in its segment, or starts one.
    };
    struct SplittableData {
        std::size_t object = 0;
        std::size_t head = 0;
        std::size_t octets = 0;
        std::size_t start = 0;
    };
    struct Placed {
        std::size_t character = 0;
        char encoding = 'b';
        std::size_t end = 0;  ///< The number of atoms up to its end.
        std::size_t groups = 0;
    };
    struct Point {
        std::size_t atoms = 0;
        std::size_t octets = 0;
    };

    void addText(const TextRun& run, const TextCodec& codec) {
        for (std::size_t at = 0; at < run.text.size(); at += unitsAt(run.text, at))
            m_atoms.push_back({0, codec.unitsFor(run.text[at]) * unitsAt(run.text, at), run.style, false,
                               run.text[at] != u' '});
        m_characters += run.text.size();
    }

    void keepWordsWhole() {
        const auto endsWord = [this](std::size_t end) {
            return end == m_atoms.size() || !m_atoms[end].inWord || !m_atoms[end - 1].inWord ||
                   std::ranges::count(m_objects, end, &Placed::end) +
                           std::ranges::count(m_cuts, end, &Point::atoms) >
                       0;
        };
        for (std::size_t begin = 0, end = 1; end <= m_atoms.size(); ++end) {
            if (!endsWord(end))
                continue;
            std::size_t elements = m_shared;
            std::size_t units = 0;
            for (std::size_t at = begin; at < end; ++at) {
                units += m_atoms[at].units;
                elements += at == begin || m_atoms[at].style != m_atoms[at - 1].style
                                ? formatOctets(m_atoms[at].style)
                                : 0;
            }
            for (std::size_t at = std::exchange(begin, end); at + 1 < end; ++at)
                m_atoms[at].joinsNext = fits(elements, units);
        }
    }

    void addBasic(const Object& object, const EncodingOptions& options) {
        const bool free = object.coding == CodingPreference::Auto && options.profile->extendedObjects;
        const auto form =
            basicFormOf(object, (m_septets ? m_octets * 8 / 7 * 7 / 8 : m_octets) - 1 - m_shared);
        m_legal = m_legal && form && object.coding != CodingPreference::Extended &&
                  (!free || form->deviations.empty());
        const std::size_t before = m_atoms.size();
        if (form && form->parts > 1) {
            // The tests' pictures leave room for both indicators beside a column.
            const Bitmap& bitmap = std::get<Picture>(object.media).bitmap;
            const auto column = static_cast<std::size_t>(bitmap.height());
            m_atoms.push_back({.octets = (object.forward ? 3 : 7) + 5 + column, .unfinished = true});
            m_atoms.resize(before + bitmap.width() / 8,
                           {.octets = column, .unfinished = true, .column = true});
        } else if (form) {
            for (const std::vector<Element>& group : form->groups)
                m_atoms.push_back({sizeOf(group), 0, {}, true});
        }
        if (form)
            m_atoms.back().unfinished = false;
        m_objects.push_back({m_characters, 'b', m_atoms.size(), m_atoms.size() - before});
    }

    void addExtended(const Object& object, bool compress) {
        const ExtendedObjectData data = extendedDataOf(object.media);
        const auto [known, isNew] =
            m_defined.try_emplace({data, object.prompt, object.forward}, octet(m_defined.size()), compress);
        const auto [reference, originalCompressed] = known->second;
        m_legal = m_legal && object.coding != CodingPreference::Basic && (!compress || originalCompressed);
        Bytes octets{reference, octet(m_characters >> 8), octet(m_characters)};
        if (isNew) {
            octets.clear();
            writeExtendedHeader(
                {reference, data.octets.size(), object.prompt, object.forward, data.format, m_characters},
                octets);
            append(octets, data.octets);
        }
        if (compress) {
            m_legal = m_legal && (!m_stream || m_cuts.empty() || m_cuts.back().octets <= *m_stream);
            m_input.push_back(isNew ? 0x14 : 0x15);
            append(m_input, octets);
        }
        if (!compress || !m_stream) {
            m_stream = compress ? m_splittables.size() : m_stream;
            m_splittables.push_back({m_objects.size(), isNew && !compress ? 7U : 3U, octets.size()});
        }
        m_objects.push_back({m_characters, compress ? 'c' : 'p', m_atoms.size()});
    }

    /// All compressed objects arrive together, so no other object may have to arrive between two of them.
    bool keepsOrderInStream() const {
        for (std::size_t later = 0; m_stream && later < m_objects.size(); ++later)
            for (std::size_t other = m_splittables[*m_stream].object; other < later; ++other)
                if (m_objects[later].encoding == 'c' && m_objects[other].encoding != 'c' &&
                    m_objects[other].character == m_objects[later].character)
                    return false;
        return true;
    }

    bool crossesCut(const Point& from, const Point& to) const {
        return std::ranges::any_of(m_cuts, [&](const Point& cut) {
            return (from.atoms < cut.atoms || from.octets < cut.octets) &&
                   (to.atoms > cut.atoms || to.octets > cut.octets);
        });
    }

    bool mayCutAt(const Point& at) const {
        if (at.atoms > 0 && m_atoms[at.atoms - 1].joinsNext)
            return false;
        return std::ranges::all_of(m_splittables, [&](const SplittableData& splittable) {
            const std::size_t sent =
                std::clamp(at.octets, splittable.start, splittable.start + splittable.octets) -
                splittable.start;
            const bool passed = at.atoms > m_objects[splittable.object].end;
            if (sent == 0)
                return !passed;
            if (sent < splittable.head ||
                (passed && sent < splittable.octets && m_atoms[at.atoms - 1].unfinished))
                return false;
            return std::ranges::none_of(
                std::span(m_objects).first(splittable.object), [&](const Placed& earlier) {
                    return earlier.encoding == 'b' && at.atoms < earlier.end &&
                           (earlier.groups > 1 ||
                            earlier.character == m_objects[splittable.object].character);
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
        const bool continuesObject =
            from.octets < m_splittableAt.size() && m_splittableAt[from.octets]->start != from.octets;
        std::size_t elements = m_shared;
        std::size_t units = 0;
        TextStyle style;
        for (std::size_t atoms = from.atoms; fits(elements, units); ++atoms) {
            for (std::size_t octets = from.octets, all = elements; fits(all, units); ++octets) {
                char& known = seen[atoms * (m_splittableAt.size() + 1) + octets];
                if (known == 0 && (octets > from.octets || !continuesObject) && mayCutAt({atoms, octets}) &&
                    !crossesCut(from, {atoms, octets})) {
                    known = 1;
                    points.push_back({atoms, octets});
                }
                if (octets == m_splittableAt.size())
                    break;
                all += octets == from.octets || m_splittableAt[octets]->start == octets ? 3 : 1;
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
    std::vector<Point>
        m_cuts;  ///< Until all sizes are known, `octets` counts the splittables before the cut.
    std::vector<SplittableData> m_splittables;
    std::vector<const SplittableData*> m_splittableAt;
    std::map<std::tuple<ExtendedObjectData, bool, bool>, std::pair<std::uint8_t, bool>> m_defined;
    std::optional<std::size_t> m_stream;
    Bytes m_input;
};

inline std::vector<std::string> allEncodingsFor(const Message& message) {
    const std::string_view letters = !message.options.profile->extendedObjects ? "b"
                                     : message.options.compress                ? "bpc"
                                                                               : "bp";
    std::vector<std::string> all{""};
    for (std::size_t count = objectsOf(withoutCuts(message.content)).size(); count > 0; --count)
        for (const std::string& start : std::exchange(all, {}))
            for (const char letter : letters)
                all.push_back(start + letter);
    return all;
}

/// The best score with at most `maxSegments` segments of `octets` octets each.
inline std::optional<PlanScore> searchExhaustively(const Message& message, const TextCodec& codec,
                                                   std::size_t octets, std::size_t maxSegments) {
    std::optional<PlanScore> best;
    for (const std::string& encodings : allEncodingsFor(message)) {
        const auto count = [&](char letter) {
            return static_cast<std::size_t>(std::ranges::count(encodings, letter));
        };
        // The 16-bit reference goes with extended objects, and only with them.
        for (const std::size_t concatOctets : {0U, count('b') == encodings.size() ? 5U : 6U}) {
            PlanScore score{best ? best->segments : maxSegments, count('p') + count('c'), count('c')};
            score.segments -= best && score >= *best ? 1 : 0;
            const std::size_t limit =
                concatOctets == 0 ? std::min<std::size_t>(score.segments, 1) : score.segments;
            if (const auto segments =
                    EncodingTrial(message, codec, encodings, octets, concatOctets).fewestSegments(limit))
                best = {*segments, score.extended, score.compressed};
        }
    }
    return best;
}

}  // namespace ems::test
