// The baseline that the planner is compared with: keep the content in order, fill each segment as far as
// possible, and take the shortest of seven ways to encode the objects. It only counts segments, and supports
// neither links nor national tables.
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
        const bool allows8BitReference = !envelope.wideReference && envelope.reference.value_or(0) <= 0xFF;
        std::size_t fewest = kImpossible;
        for (const ExtendedScope scope : {ExtendedScope::Needed, ExtendedScope::Repeated,
                                          ExtendedScope::UserDefined, ExtendedScope::All}) {
            for (const bool compress : {false, true}) {
                if (compress ? !message.options.compress : scope == ExtendedScope::All)
                    continue;
                const auto count = [&](std::size_t concatOctets) {
                    return GreedyPacker(message, scope, compress, concatOctets).run();
                };
                const std::size_t concatenated = allows8BitReference ? count(kConcat8Octets) : kImpossible;
                fewest = std::min({fewest, count(0) == 1 ? 1 : kImpossible,
                                   concatenated == kImpossible ? count(kConcat16Octets) : concatenated});
            }
        }
        return fewest;
    }

private:
    enum class ExtendedScope : std::uint8_t { Needed, Repeated, UserDefined, All };
    static constexpr std::size_t kImpossible = 1'000'000;
    static constexpr std::size_t kConcat8Octets = 5;
    static constexpr std::size_t kConcat16Octets = 6;

    /// Text, or elements that may be cut after their first `head` octets of data.
    struct PackItem {
        const TextRun* run = nullptr;
        std::size_t head = 0;
        std::size_t octets = 0;
    };
    using Identity = std::tuple<ExtendedObjectData, bool, bool>;

    GreedyPacker(const Message& message, ExtendedScope scope, bool compress, std::size_t concatOctets)
        : m_message(message), m_scope(scope), m_compress(compress), m_concatOctets(concatOctets) {
        if (m_codec.findMissing(plainText(message.content)) != std::u16string::npos)
            m_codec = TextCodec(Alphabet::Ucs2);
        m_empty = {m_codec.alphabet(),
                   concatOctets + (message.envelope.ports ? sizeOf(*message.envelope.ports) : 0)};
        m_used = m_empty;
    }

    std::size_t run() {
        for (const ContentItem& item : m_message.content) {
            if (const auto* run = std::get_if<TextRun>(&item)) {
                m_packItems.push_back({run});
                m_characters += run->text.size();
                m_wouldReorder = m_wouldReorder && run->text.empty();
            } else if (!addObject(std::get<Object>(item))) {
                return kImpossible;
            }
        }
        if (m_streamAt)
            m_packItems[*m_streamAt].octets += compressLzss(m_stream).size();
        for (const PackItem& packItem : m_packItems)
            packItem.run ? pack(*packItem.run) : pack(packItem);
        return m_segments;
    }

    bool isInScope(const Object& object) const {
        const bool userDefined = !std::holds_alternative<PredefinedSound>(object.media) &&
                                 !std::holds_alternative<PredefinedAnimation>(object.media);
        const auto same = [&](const PlacedObject& other) {
            return identityOf(*other.object) == identityOf(object);
        };
        if (m_scope == ExtendedScope::Repeated)
            return userDefined && std::ranges::count_if(objectsOf(m_message.content), same) > 1;
        return m_scope == ExtendedScope::All || (m_scope == ExtendedScope::UserDefined && userDefined);
    }

    static Identity identityOf(const Object& object) {
        return {extendedDataOf(object.media), object.prompt, object.forward};
    }

    bool addObject(const Object& object) {
        const bool free =
            object.coding == CodingPreference::Auto && m_message.options.profile->extendedObjects;
        const auto form = basicFormOf(object, m_empty.freeElementOctets(),
                                      free ? LongMelodyPolicy::Refuse : LongMelodyPolicy::Split);
        if (object.coding == CodingPreference::Extended ||
            (free && (!form || !form->deviations.empty() || isInScope(object)))) {
            addExtended(object);
            return m_concatOctets != kConcat8Octets;
        }
        if (form)
            for (const std::vector<Element>& group : form->groups)
                addOutsideStream(sizeOf(group) - 2, sizeOf(group) - 2);
        return form.has_value();
    }

    void addExtended(const Object& object) {
        const bool joins = m_compress && !m_wouldReorder;
        const auto [known, isNew] = m_defined.try_emplace(identityOf(object), octet(m_defined.size()), joins);
        const auto [reference, compressed] = known->second;
        const ExtendedObjectData& data = std::get<0>(known->first);
        if (!joins || !compressed) {
            addOutsideStream(isNew ? kExtendedHeaderOctets : 3,
                             isNew ? kExtendedHeaderOctets + data.octets.size() : 3);
            return;
        }
        if (!m_streamAt) {
            m_streamAt = m_packItems.size();
            m_packItems.push_back({nullptr, kCompressionHeaderOctets, kCompressionHeaderOctets});
        }
        m_stream.push_back(isNew ? 0x14 : 0x15);
        if (isNew) {
            writeExtendedHeader(
                {reference, data.octets.size(), object.prompt, object.forward, data.format, m_characters},
                m_stream);
            append(m_stream, data.octets);
        } else {
            m_stream.push_back(reference);
            append16(m_stream, m_characters);
        }
    }

    void addOutsideStream(std::size_t head, std::size_t octets) {
        m_packItems.push_back({nullptr, head, octets});
        m_wouldReorder = m_streamAt.has_value();
    }

    void startSegment() {
        ++m_segments;
        m_used = m_empty;
        m_style = {};
    }

    void pack(const PackItem& packItem) {
        if (2 + packItem.head > m_used.freeElementOctets())
            startSegment();
        std::size_t rest = packItem.octets;
        for (; 2 + rest > m_used.freeElementOctets(); startSegment())
            rest -= m_used.freeElementOctets() - 2;
        m_used.elementOctets += 2 + rest;
    }

    void pack(const TextRun& run) {
        for (std::size_t at = 0; at < run.text.size();) {
            UserDataUsage more = m_used;
            more.bodyUnits += m_codec.unitsFor(run.text[at]) * unitsAt(run.text, at);
            if (!run.style.isPlain() && run.style != m_style)
                more.elementOctets += sizeOf(TextFormat{.style = run.style});
            if (more.freeUnits() < 0) {
                startSegment();
                continue;
            }
            m_used = more;
            m_style = run.style;
            at += unitsAt(run.text, at);
        }
    }

    const Message& m_message;
    ExtendedScope m_scope;
    bool m_compress;
    std::size_t m_concatOctets;  ///< The octets of the concatenation element.
    TextCodec m_codec;
    std::vector<PackItem> m_packItems;
    std::map<Identity, std::pair<std::uint8_t, bool>> m_defined;
    Bytes m_stream;
    std::optional<std::size_t> m_streamAt;
    bool m_wouldReorder = false;
    std::size_t m_characters = 0;
    UserDataUsage m_empty;
    UserDataUsage m_used;
    TextStyle m_style;
    std::size_t m_segments = 1;
};

}  // namespace ems::test
