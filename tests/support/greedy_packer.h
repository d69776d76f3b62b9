// The yardstick for the planner: keep the content in order, fill each segment as far as it goes, and take the
// shortest of seven ways to code the objects. It only counts, and knows neither links nor national tables.
#pragma once

#include "core/base/text/unicode.h"
#include "core/sms/ems/extended_object.h"
#include "core/sms/ems/lzss.h"
#include "core/sms/message/message.h"
#include "core/sms/planner/basic_form.h"

#include <algorithm>
#include <map>

namespace ems::test {

class GreedyPacker {
public:
    static std::size_t segmentsFor(const Message& message) {
        const Envelope& envelope = message.envelope;
        const bool narrow = !envelope.wideReference && envelope.reference.value_or(0) <= 0xFF;
        std::size_t fewest = kNever;
        for (const Reach reach : {Reach::Needed, Reach::Repeated, Reach::UserDefined, Reach::All}) {
            for (const bool compress : {false, true}) {
                if (compress ? !message.options.compress : reach == Reach::All)
                    continue;
                const auto count = [&](std::size_t joining) {
                    return GreedyPacker(message, reach, compress, joining).run();
                };
                const std::size_t joined = narrow ? count(kNarrow) : kNever;
                fewest =
                    std::min({fewest, count(0) == 1 ? 1 : kNever, joined == kNever ? count(kWide) : joined});
            }
        }
        return fewest;
    }

private:
    enum class Reach : std::uint8_t { Needed, Repeated, UserDefined, All };
    static constexpr std::size_t kNever = 1'000'000;
    static constexpr std::size_t kNarrow = 5;
    static constexpr std::size_t kWide = 6;

    /// Text, or elements that may be cut after their first `head` octets of data.
    struct Load {
        const TextRun* run = nullptr;
        std::size_t head = 0;
        std::size_t octets = 0;
    };
    using Identity = std::tuple<ExtendedData, bool, bool>;

    GreedyPacker(const Message& message, Reach reach, bool compress, std::size_t joining)
        : m_message(message), m_reach(reach), m_compress(compress), m_joining(joining) {
        if (m_codec.findMissing(plainText(message.content)) != std::u16string::npos)
            m_codec = TextCodec(Alphabet::Ucs2);
        m_empty = {m_codec.alphabet(),
                   joining + (message.envelope.ports ? sizeOf(*message.envelope.ports) : 0)};
        m_used = m_empty;
    }

    std::size_t run() {
        for (const Item& item : m_message.content) {
            if (const auto* run = std::get_if<TextRun>(&item)) {
                m_loads.push_back({run});
                m_characters += run->text.size();
                m_wouldReorder = m_wouldReorder && run->text.empty();
            } else if (!addObject(std::get<Object>(item))) {
                return kNever;
            }
        }
        if (m_streamAt)
            m_loads[*m_streamAt].octets += compressLzss(m_stream).size();
        for (const Load& load : m_loads)
            load.run ? pack(*load.run) : pack(load);
        return m_segments;
    }

    bool reaches(const Object& object) const {
        const bool own = !std::holds_alternative<PredefinedSound>(object.media) &&
                         !std::holds_alternative<PredefinedAnimation>(object.media);
        const auto same = [&](const PlacedObject& other) {
            return identityOf(*other.object) == identityOf(object);
        };
        if (m_reach == Reach::Repeated)
            return own && std::ranges::count_if(objectsOf(m_message.content), same) > 1;
        return m_reach == Reach::All || (m_reach == Reach::UserDefined && own);
    }

    static Identity identityOf(const Object& object) {
        return {extendedDataOf(object.media), object.prompt, object.forward};
    }

    bool addObject(const Object& object) {
        const bool free = object.coding == Coding::Auto && m_message.options.profile->extendedObjects;
        const auto form = basicFormOf(object, m_empty.freeElementOctets(),
                                      free ? LongMelodies::Refuse : LongMelodies::Split);
        if (object.coding == Coding::Extended ||
            (free && (!form || !form->departures.empty() || reaches(object)))) {
            addExtended(object);
            return m_joining != kNarrow;
        }
        if (form)
            for (const std::vector<Element>& group : form->groups)
                addOutsideStream(sizeOf(group) - 2, sizeOf(group) - 2);
        return form.has_value();
    }

    void addExtended(const Object& object) {
        const bool joins = m_compress && !m_wouldReorder;
        const auto [known, fresh] = m_defined.try_emplace(identityOf(object), octet(m_defined.size()), joins);
        const auto [reference, compressed] = known->second;
        const ExtendedData& data = std::get<0>(known->first);
        if (!joins || !compressed) {
            addOutsideStream(fresh ? kExtendedHeadOctets : 3,
                             fresh ? kExtendedHeadOctets + data.octets.size() : 3);
            return;
        }
        if (!m_streamAt) {
            m_streamAt = m_loads.size();
            m_loads.push_back({nullptr, kCompressionHeadOctets, kCompressionHeadOctets});
        }
        m_stream.push_back(fresh ? 0x14 : 0x15);
        if (fresh) {
            writeExtendedHead(
                {reference, data.octets.size(), object.prompt, object.forward, data.format, m_characters},
                m_stream);
            append(m_stream, data.octets);
        } else {
            m_stream.push_back(reference);
            append16(m_stream, m_characters);
        }
    }

    void addOutsideStream(std::size_t head, std::size_t octets) {
        m_loads.push_back({nullptr, head, octets});
        m_wouldReorder = m_streamAt.has_value();
    }

    void cut() {
        ++m_segments;
        m_used = m_empty;
        m_style = {};
    }

    void pack(const Load& load) {
        if (2 + load.head > m_used.freeElementOctets())
            cut();
        std::size_t rest = load.octets;
        for (; 2 + rest > m_used.freeElementOctets(); cut())
            rest -= m_used.freeElementOctets() - 2;
        m_used.elementOctets += 2 + rest;
    }

    void pack(const TextRun& run) {
        for (std::size_t at = 0; at < run.text.size();) {
            Occupancy more = m_used;
            more.bodyUnits += m_codec.unitsFor(run.text[at]) * unitsAt(run.text, at);
            if (!run.style.isPlain() && run.style != m_style)
                more.elementOctets += sizeOf(TextFormat{.style = run.style});
            if (more.freeUnits() < 0) {
                cut();
                continue;
            }
            m_used = more;
            m_style = run.style;
            at += unitsAt(run.text, at);
        }
    }

    const Message& m_message;
    Reach m_reach;
    bool m_compress;
    std::size_t m_joining;  ///< The octets of the concatenation element.
    TextCodec m_codec;
    std::vector<Load> m_loads;
    std::map<Identity, std::pair<std::uint8_t, bool>> m_defined;
    Bytes m_stream;
    std::optional<std::size_t> m_streamAt;
    bool m_wouldReorder = false;
    std::size_t m_characters = 0;
    Occupancy m_empty;
    Occupancy m_used;
    TextStyle m_style;
    std::size_t m_segments = 1;
};

}  // namespace ems::test
