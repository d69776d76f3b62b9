#include "core/ems/plan/arrangement.h"

#include "core/bits/limits.h"
#include "core/ems/extended_object.h"
#include "core/ems/lzss.h"
#include "core/ems/plan/basic_form.h"
#include "core/ems/plan/plan_problems.h"
#include "core/tpdu/element_reader.h"

#include <tuple>
#include <utility>

namespace ems {

namespace {

constexpr std::size_t kMaxExtendedObjects = 256;
/// At best, two octets of LZSS stand for 63.
constexpr std::size_t kMostExpandedOctets = limits::kSegments * kUserDataOctets * 63 / 2;

/// All that a reused object takes over from the first.
using ObjectIdentity = std::tuple<ExtendedData, bool, bool>;

ObjectIdentity identityOf(const Object& object) {
    return {extendedDataOf(object.media), object.prompt, object.forward};
}

/// For an object that basic EMS could carry. If that is an animation it has no pace, and now needs one.
Phrase shorterBecause(const Media& media) {
    if (std::holds_alternative<Animation>(media))
        return say(
            "Coding",
            "That makes the message shorter than basic EMS would, and sets its pace to %1 ms a frame.")(
            Animation::kDefaultDelayMs);
    return say("Coding", "That makes the message shorter than basic EMS would.")();
}

class Arranger {
public:
    Arranger(const Message& message, Strategy strategy, std::size_t room)
        : m_message(message), m_strategy(strategy), m_room(room) {
        if (strategy.reach == Strategy::Reach::Repeated)
            for (const PlacedObject& placed : objectsOf(message.content))
                ++m_occurrences[identityOf(*placed.object)];
    }

    Result<Arrangement> run() && {
        for (const ExtraElement& extra : m_message.envelope.elements)
            if (extra.once)
                m_result.pieces.emplace_back(Block{{extra.element}, say("Object", "header element")});
        for (const Item& item : m_message.content) {
            if (const auto* run = std::get_if<TextRun>(&item))
                addText(*run);
            else if (auto added = addObject(std::get<Object>(item)); !added)
                return fail(std::move(added.error()).at({.position = m_position}));
            m_position += lengthOf(item);
        }
        return std::move(m_result);
    }

private:
    struct Defined {
        std::uint8_t reference = 0;
        bool compressed = false;
    };

    void addText(const TextRun& run) {
        m_result.pieces.emplace_back(run);
        m_characters += run.text.size();
        m_streamWouldReorder = m_streamWouldReorder && run.text.empty();
    }

    Result<void> addObject(const Object& object) {
        if (const auto* data = std::get_if<Data>(&object.media)) {
            addText({{data->octets.begin(), data->octets.end()}, {}});
            return {};
        }
        if (object.coding == Coding::Extended)
            return addExtended(object, say("Coding", "That coding was asked for.")());
        const bool free = object.coding == Coding::Auto && m_message.options.profile->extendedObjects;
        auto form = basicFormOf(object, m_room, free ? LongMelodies::Refuse : LongMelodies::Split);
        if (!form)
            return free ? addExtended(object, form.error().cause) : fail(form.error());
        if (free && !form->departures.empty())
            return addExtended(object, form->departures.front().cause);
        if (free && strategyReaches(object))
            return addExtended(object, shorterBecause(object.media));
        addBasic(object, std::move(*form));
        return {};
    }

    bool strategyReaches(const Object& object) {
        const bool own = !std::holds_alternative<PredefinedSound>(object.media) &&
                         !std::holds_alternative<PredefinedAnimation>(object.media);
        switch (m_strategy.reach) {
        case Strategy::Reach::Needed: return false;
        case Strategy::Reach::Repeated: return own && m_occurrences[identityOf(object)] > 1;
        case Strategy::Reach::UserDefined: return own;
        case Strategy::Reach::All: break;
        }
        return true;
    }

    void addBasic(const Object& object, BasicForm form) {
        const Wording name = nameOf(ieiOf(form.groups.back().back()));
        std::size_t octets = 0;
        for (std::vector<Element>& group : form.groups) {
            octets += sizeOf(group);
            addOutsideStream(Block{std::move(group), kindOf(object.media)});
        }
        for (Problem& departure : form.departures)
            m_result.departures.push_back(std::move(departure).at({.position = m_position}));
        choose(sayN("Coding", "Sent in basic EMS, which the most handsets show: %1, %n octet(s).")(octets,
                                                                                                   name));
    }

    Result<void> addExtended(const Object& object, Phrase why) {
        m_result.usesExtendedObjects = true;
        ObjectIdentity identity = identityOf(object);
        const ExtendedData& data = std::get<ExtendedData>(identity);
        m_weight += unpackedWeight(data.octets.size());
        if (m_weight > limits::kFileBytes)
            return fail(problem::kUnpacksTooLarge());
        if (const auto known = m_defined.find(identity); known != m_defined.end()) {
            addReuse(object, known->second);
            return {};
        }
        if (m_defined.size() == kMaxExtendedObjects)
            return fail(problem::kTooManyObjects());

        const Defined defined{octet(m_defined.size()), mayJoinStream()};
        Bytes octets;
        writeExtendedHead(
            {defined.reference, data.octets.size(), object.prompt, object.forward, data.format, m_characters},
            octets);
        append(octets, data.octets);
        choose(defined.compressed
                   ? sayN("Coding", "Sent as an extended object of %n octet(s), then compressed. %1")(
                         octets.size(), std::move(why))
                   : sayN("Coding", "Sent as an extended object of %n octet(s). %1")(octets.size(),
                                                                                     std::move(why)));
        if (defined.compressed)
            addToStream(Iei::ExtendedObject, octets);
        else
            addOutsideStream(
                Stream{Iei::ExtendedObject, std::move(octets), kExtendedHeadOctets, kindOf(object.media)});
        m_defined.emplace(std::move(identity), defined);
        return {};
    }

    void addReuse(const Object& object, const Defined& original) {
        const ReusedObject reuse{original.reference, static_cast<std::uint16_t>(m_characters)};
        choose(say("Coding", "Sent as a reuse of the same extended object earlier in the message.")());
        // The stream is sent before any object outside it, so from within it can refer only to its own.
        if (original.compressed && mayJoinStream()) {
            Bytes element;
            writeElement(reuse, element);
            addToStream(Iei::ReusedObject, ByteSpan(element).subspan(2));
        } else {
            addOutsideStream(Block{{reuse}, kindOf(object.media)});
        }
    }

    /// Objects with no text between them show in the order that they arrive. The one compressed stream goes
    /// where its first object stands, so it cannot take an object that follows an outsider directly.
    bool mayJoinStream() const { return m_strategy.compress && !m_streamWouldReorder; }

    void addOutsideStream(Piece piece) {
        m_result.pieces.push_back(std::move(piece));
        m_streamWouldReorder = m_stream.has_value();
    }

    /// Within the stream an object has its identifier but no element length (9.2.3.24.10.1.15).
    void addToStream(Iei iei, ByteSpan octets) {
        if (!m_stream) {
            m_stream = m_result.pieces.size();
            m_result.pieces.emplace_back(
                Stream{Iei::Compression, {}, kCompressionHeadOctets, say("Object", "compressed stream")});
        }
        Bytes& stream = std::get<Stream>(m_result.pieces[*m_stream]).octets;
        stream.push_back(std::to_underlying(iei));
        append(stream, octets);
    }

    void choose(Phrase how) { m_result.choices.push_back({m_position, std::move(how)}); }

    const Message& m_message;
    Strategy m_strategy;
    std::size_t m_room;
    Arrangement m_result;
    std::map<ObjectIdentity, int> m_occurrences;
    std::map<ObjectIdentity, Defined> m_defined;
    std::optional<std::size_t> m_stream;
    bool m_streamWouldReorder = false;
    std::size_t m_position = 0;
    std::size_t m_characters = 0;
    std::size_t m_weight = 0;
};

}  // namespace

Result<Arrangement> arrange(const Message& message, Strategy strategy, std::size_t room) {
    return Arranger(message, strategy, room).run();
}

bool compressStream(Arrangement& arrangement, CompressionCache& cache) {
    for (Piece& piece : arrangement.pieces) {
        auto* stream = std::get_if<Stream>(&piece);
        if (!stream || stream->iei != Iei::Compression)
            continue;
        if (stream->octets.size() > kMostExpandedOctets)
            return false;
        const auto [entry, fresh] = cache.try_emplace(std::move(stream->octets));
        if (fresh)
            entry->second = compressLzss(entry->first);
        stream->octets = {0};  // The algorithm: LZSS.
        append16(stream->octets, entry->second.size());
        append(stream->octets, entry->second);
    }
    return true;
}

}  // namespace ems
