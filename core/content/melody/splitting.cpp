#include "core/content/melody/splitting.h"

#include "core/base/bytes/limits.h"
#include "core/content/melody/imelody.h"
#include "core/content/melody/imelody_formatter.h"
#include "core/content/melody/lines.h"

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
constexpr ProblemKind kHeaderOmitted{"melody-header-left-out", Severity::Warning, "9.2.3.24.10.3.1",
                                     say("Melody", "The %1 line of the melody does not fit and is left out")};

/// Fills one piece after another.
class IMelodySplitter {
public:
    IMelodySplitter(Tune tune, std::size_t maxOctets)
        : m_header(formatHeader({.beat = tune.beat, .style = tune.style})), m_tune(std::move(tune)),
          m_maxOctets(maxOctets) {}

    Result<std::vector<std::string>> split(std::string_view imelody, Problems& notes) {
        m_piece = firstHeader(notes).append(kMelodyName);
        for (const MelodyBlock& block : m_tune.blocks) {
            if (block.repeat && add(block))
                continue;
            if (block.endless())
                return fail(
                    kEndlessTooLong(m_maxOctets).at(lineAndColumnAt(imelody, block.repeat->source.begin)));
            for (const MelodyItem& item : expandRepeat(block))
                if (!add(MelodyBlock{{item}}))
                    return fail(kPieceTooSmall(m_maxOctets));
        }
        m_pieces.push_back(m_piece.append(kFooter));
        return std::move(m_pieces);
    }

private:
    bool fits(std::size_t octets) const { return octets + kFooter.size() <= m_maxOctets; }

    /// The first piece's header, with every text header that leaves room for the first item (or endless
    /// repeat).
    std::string firstHeader(Problems& notes) const {
        const MelodyBlock& first = m_tune.blocks.front();
        const std::size_t start =
            IMelodyFormatter().format(first.endless() ? first : MelodyBlock{{first.items.front()}}).size();
        Tune header{.beat = m_tune.beat, .style = m_tune.style};
        const auto addIfFits = [&](std::string_view name, auto put) {
            Tune more = header;
            put(more);
            if (fits(formatHeader(more).size() + kMelodyName.size() + start))
                header = std::move(more);
            else if (more != header)
                notes.push_back(kHeaderOmitted(name));
        };
        for (const MelodyProperty& property : m_tune.properties)
            addIfFits(property.name, [&](Tune& tune) { tune.properties.push_back(property); });
        addIfFits("NAME", [this](Tune& tune) { tune.name = m_tune.name; });
        addIfFits("COMPOSER", [this](Tune& tune) { tune.composer = m_tune.composer; });
        return formatHeader(header);
    }

    /// Adds the block to the current piece or to a new one. Returns false if it fits neither.
    bool add(const MelodyBlock& block) {
        // The formatter keeps its state across pieces. A note for which it omits the octave prefix needs none
        // at the start of a melody either.
        IMelodyFormatter formatter = m_formatter;
        const std::string text = formatter.format(block);
        if (!fits(m_piece.size() + text.size())) {
            std::string next = piecePrefixFor(block);
            if (m_piece.ends_with(kMelodyName) || !fits(next.size() + text.size()))
                return false;
            m_pieces.push_back(m_piece.append(kFooter));
            m_piece = std::move(next);
        }
        m_piece += text;
        m_formatter = formatter;
        m_volume = volumeAfter(block, m_volume);
        for (const MelodyItem& item : block.items)
            if (const auto* change = std::get_if<DeviceSwitch>(&item.command))
                m_switches[static_cast<int>(change->device)] = *change;
        return true;
    }

    /// The start of a new piece. It restates the current volume and switches, which is harmless when pieces
    /// are joined.
    std::string piecePrefixFor(const MelodyBlock& block) const {
        std::string text = std::string(m_header).append(kMelodyName);
        if (m_volume != kDefaultVolume && !std::holds_alternative<Volume>(block.items.front().command))
            text += IMelodyFormatter().format(Volume{m_volume});
        for (const DeviceSwitch change : m_switches)
            if (change.on)
                text += IMelodyFormatter().format(change);
        return text;
    }

    std::string m_header;
    Tune m_tune;
    std::size_t m_maxOctets;
    std::vector<std::string> m_pieces;
    std::string m_piece;
    IMelodyFormatter m_formatter;
    int m_volume = kDefaultVolume;
    std::array<DeviceSwitch, 3> m_switches{};
};

/// Also rejects a text with tolerated defects, because joining could drop part of it or mismatch a bracket.
std::optional<Tune> readPiece(std::string_view piece) {
    Problems toleratedProblems;
    auto tune = readIMelody(piece, toleratedProblems);
    return tune && toleratedProblems.empty() ? std::optional(std::move(*tune)) : std::nullopt;
}

/// What a later piece adds to the MELODY line of the first.
std::optional<std::string> continuationOf(const Tune& first, std::string_view piece) {
    const auto tune = readPiece(piece);
    if (!tune)
        return std::nullopt;
    std::string notes;
    for (const MelodyHeaderLine& line : splitHeaderLines(piece)) {
        if ((line.name == "BEAT" && tune->beat != first.beat) ||
            (line.name == "STYLE" && tune->style != first.style))
            return std::nullopt;
        if (line.name == "VOLUME" && tune->volume != first.volume)
            notes.insert(0, IMelodyFormatter().format(Volume{tune->volume}));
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
    if (expandedSize(*tune) > limits::kExpandedElements)
        return fail(tooManyNotes());
    return IMelodySplitter(simplified(*tune), maxOctets).split(imelody, notes);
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
    for (const MelodyHeaderLine& line : splitHeaderLines(pieces.front()))
        if (line.name == "MELODY")
            end = line.value.end;
    return std::string(pieces.front()).insert(end, more);
}

}  // namespace ems::melody
