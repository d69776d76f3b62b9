#include "core/content/melody/pieces.h"

#include "core/base/bytes/limits.h"
#include "core/content/melody/imelody.h"
#include "core/content/melody/lines.h"
#include "core/content/melody/spelling.h"

#include <algorithm>
#include <array>

namespace ems::melody {
namespace {

constexpr ProblemKind kPieceTooSmall{
    "melody-piece-too-small", Severity::Error, "9.2.3.24.10.3.1",
    sayN("Melody", "A piece of %n octet(s) has no room for the header of the melody and a note")};
constexpr ProblemKind kEndlessTooLong{
    "melody-endless-too-long", Severity::Error, "9.2.3.24.10.3.1",
    sayN("Melody", "An endless repeat cannot be split, and this one does not fit in %n octet(s)")};
constexpr ProblemKind kHeaderLeftOut{"melody-header-left-out", Severity::Warning, "9.2.3.24.10.3.1",
                                     say("Melody", "The %1 line of the melody does not fit and is left out")};

/// Fills one piece after another.
class Splitter {
public:
    Splitter(Tune tune, std::size_t maxOctets)
        : m_header(spellHeader({.beat = tune.beat, .style = tune.style})), m_tune(std::move(tune)),
          m_maxOctets(maxOctets) {}

    Result<std::vector<std::string>> split(std::string_view imelody, Problems& notes) {
        m_piece = firstHeader(notes).append(kMelodyName);
        for (const Block& block : m_tune.blocks) {
            if (block.repeat && add(block))
                continue;
            if (block.endless())
                return fail(kEndlessTooLong(m_maxOctets).at(placeOf(imelody, block.repeat->source.begin)));
            for (const Item& item : writtenOut(block))
                if (!add(Block{{item}}))
                    return fail(kPieceTooSmall(m_maxOctets));
        }
        m_pieces.push_back(m_piece.append(kFooter));
        return std::move(m_pieces);
    }

private:
    bool fits(std::size_t octets) const { return octets + kFooter.size() <= m_maxOctets; }

    /// With each text that leaves room for what the first piece must start with.
    std::string firstHeader(Problems& notes) const {
        const Block& first = m_tune.blocks.front();
        const std::size_t start =
            Speller().spell(first.endless() ? first : Block{{first.items.front()}}).size();
        Tune kept{.beat = m_tune.beat, .style = m_tune.style};
        const auto keepIfRoom = [&](std::string_view name, auto put) {
            Tune more = kept;
            put(more);
            if (fits(spellHeader(more).size() + kMelodyName.size() + start))
                kept = std::move(more);
            else if (more != kept)
                notes.push_back(kHeaderLeftOut(name));
        };
        for (const Property& property : m_tune.properties)
            keepIfRoom(property.name, [&](Tune& tune) { tune.properties.push_back(property); });
        keepIfRoom("NAME", [this](Tune& tune) { tune.name = m_tune.name; });
        keepIfRoom("COMPOSER", [this](Tune& tune) { tune.composer = m_tune.composer; });
        return spellHeader(kept);
    }

    /// To this piece or to a new one. False when it fits neither.
    bool add(const Block& block) {
        // The speller runs on across pieces. What is bare for it is bare at the start of a melody too.
        Speller speller = m_speller;
        const std::string text = speller.spell(block);
        if (!fits(m_piece.size() + text.size())) {
            std::string next = openingFor(block);
            if (m_piece.ends_with(kMelodyName) || !fits(next.size() + text.size()))
                return false;
            m_pieces.push_back(m_piece.append(kFooter));
            m_piece = std::move(next);
        }
        m_piece += text;
        m_speller = speller;
        m_volume = volumeAfter(block, m_volume);
        for (const Item& item : block.items)
            if (const auto* change = std::get_if<Switch>(&item.command))
                m_switches[static_cast<int>(change->device)] = *change;
        return true;
    }

    /// Restates what is in force, which changes nothing when the pieces are joined.
    std::string openingFor(const Block& block) const {
        std::string text = std::string(m_header).append(kMelodyName);
        if (m_volume != kDefaultVolume && !std::holds_alternative<Volume>(block.items.front().command))
            text += Speller().spell(Volume{m_volume});
        for (const Switch change : m_switches)
            if (change.on)
                text += Speller().spell(change);
        return text;
    }

    std::string m_header;
    Tune m_tune;
    std::size_t m_maxOctets;
    std::vector<std::string> m_pieces;
    std::string m_piece;
    Speller m_speller;
    int m_volume = kDefaultVolume;
    std::array<Switch, 3> m_switches{};
};

/// Nothing, too, for a text of which joining would drop a part or mistake a bracket.
std::optional<Tune> readPiece(std::string_view piece) {
    Problems forgiven;
    auto tune = readIMelody(piece, forgiven);
    return tune && forgiven.empty() ? std::optional(std::move(*tune)) : std::nullopt;
}

/// What a later piece adds to the MELODY line of the first.
std::optional<std::string> continuationOf(const Tune& first, std::string_view piece) {
    const auto tune = readPiece(piece);
    if (!tune)
        return std::nullopt;
    std::string notes;
    for (const Line& line : linesOf(piece)) {
        if ((line.name == "BEAT" && tune->beat != first.beat) ||
            (line.name == "STYLE" && tune->style != first.style))
            return std::nullopt;
        if (line.name == "VOLUME" && tune->volume != first.volume)
            notes.insert(0, Speller().spell(Volume{tune->volume}));
        if (line.name == "MELODY")
            std::ranges::remove_copy_if(piece.substr(line.value.begin, line.value.end - line.value.begin),
                                        std::back_inserter(notes), isBlank);
    }
    return notes;
}

}  // namespace

Result<std::vector<std::string>> splitIMelody(std::string_view imelody, std::size_t maxOctets,
                                              Problems& notes) {
    const auto tune = readIMelody(imelody, notes);
    if (!tune)
        return fail(tune.error());
    if (writtenOutSize(*tune) > limits::kExpandedElements)
        return fail(tooManyNotes());
    return Splitter(simplified(*tune), maxOctets).split(imelody, notes);
}

Result<std::vector<std::string>> splitIMelody(std::string_view imelody, std::size_t maxOctets) {
    Problems unwanted;
    return splitIMelody(imelody, maxOctets, unwanted);
}

std::optional<std::string> joinIMelodies(std::span<const std::string> pieces) {
    const auto first = pieces.empty() ? std::nullopt : readPiece(pieces.front());
    if (!first)
        return std::nullopt;
    std::string more;
    for (const std::string& piece : pieces.subspan(1)) {
        const auto notes = continuationOf(*first, piece);
        if (!notes)
            return std::nullopt;
        more += *notes;
    }
    std::size_t end = 0;
    for (const Line& line : linesOf(pieces.front()))
        if (line.name == "MELODY")
            end = line.value.end;
    return std::string(pieces.front()).insert(end, more);
}

}  // namespace ems::melody
