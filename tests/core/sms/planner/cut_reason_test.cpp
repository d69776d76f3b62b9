// Why a segment ends: each number is checked against the PDUs.
#include "tests/support/pdu_helpers.h"
#include "tests/support/random_message.h"

#include <set>

namespace ems::test {
namespace {

/// The numbers of a phrase and of those within it, in the order of their arguments.
void addNumbers(const Phrase& phrase, std::vector<std::size_t>& numbers) {
    for (const PhraseArgument& argument : phrase.arguments) {
        if (const auto* number = std::get_if<std::int64_t>(&argument.value))
            numbers.push_back(static_cast<std::size_t>(*number));
        else if (const auto* inner = std::get_if<std::shared_ptr<const Phrase>>(&argument.value))
            addNumbers(**inner, numbers);
    }
}

/// The segments of a plan, as a receiver has them.
class Sent {
public:
    explicit Sent(const Plan& plan) : m_codec(plan.codec) {
        for (const Segment& segment : plan.segments)
            m_parts.push_back(readPdu(segment.pdu, {.smsc = true}).pdu->userData);
    }

    /// What a reason that starts so has to say of a segment.
    std::vector<std::size_t> numbersFor(std::string_view reason, std::size_t index) const {
        const UserDataUsage used = usageOf(m_parts[index], m_codec.alphabet());
        const auto units = static_cast<std::size_t>(used.freeUnits());
        const std::size_t width = m_codec.alphabet() == Alphabet::Ucs2 ? 2 : 1;
        const std::size_t octets = used.freeElementOctets();
        if (reason.starts_with("The message ends")) {
            EXPECT_EQ(index + 1, m_parts.size());
            return units < width ? std::vector<std::size_t>{} : std::vector{units / width};
        }
        if (reason.starts_with("Full: a header")) {
            EXPECT_LT(units, width);
            return {used.headerOctets(), used.bodyUnits / width};
        }
        if (reason.starts_with("Full: the")) {
            EXPECT_EQ(octets, 0U);
            return {restOfStream(index)};
        }
        if (reason.starts_with("The next character")) {
            EXPECT_GT(nextCharacterUnits(index), units);
            return {nextCharacterUnits(index), units};
        }
        if (reason.starts_with("The next style")) {
            const std::size_t format = sizeOf(*firstAfter<TextFormat>(index));
            EXPECT_LT((UserDataUsage{used.alphabet, used.elementOctets + format,
                                     used.bodyUnits + nextCharacterUnits(index)}
                           .freeUnits()),
                      0);
            return {format, units};
        }
        if (reason.contains("is kept for"))
            return {octets};
        const std::size_t needed = reason.starts_with("The start")
                                       ? (firstAfter<Fragment>(index)->iei == Iei::Compression ? 5 : 9)
                                   : reason.contains("%reuse") ? 5
                                                               : nextGroupOctets(index);
        EXPECT_GT(needed, octets);
        return {needed, octets};
    }

private:
    std::vector<const Element*> elementsAfter(std::size_t index) const {
        std::vector<const Element*> all;
        for (const UserData& part : std::span(m_parts).subspan(index + 1))
            for (const Element& element : part.header)
                all.push_back(&element);
        return all;
    }

    template <typename Kind>
    const Kind* firstAfter(std::size_t index) const {
        for (const Element* element : elementsAfter(index))
            if (const auto* found = std::get_if<Kind>(element))
                return found;
        return nullptr;
    }

    /// The next basic object with its indicators, or the indicator alone where that ends a segment.
    std::size_t nextGroupOctets(std::size_t index) const {
        std::size_t octets = 0;
        for (const Element* element : elementsAfter(index)) {
            const bool object = std::holds_alternative<BasicObject>(*element);
            if (object || std::holds_alternative<UserPrompt>(*element) ||
                std::holds_alternative<Distribution>(*element))
                octets += sizeOf(*element);
            if (object || (octets > 0 && std::holds_alternative<Concatenation>(*element)))
                break;
        }
        return octets;
    }

    std::size_t nextCharacterUnits(std::size_t index) const {
        while (m_parts.at(++index).body.empty()) {
        }
        const auto [value, units] = m_codec.decodeFirst(m_parts[index].body);
        return isHighSurrogate(value) ? 4 : units;
    }

    /// What the last head up to this segment announces beyond it. It must go on in the very next.
    std::size_t restOfStream(std::size_t index) const {
        std::size_t rest = 0;
        for (const UserData& part : std::span(m_parts).first(index + 1)) {
            for (const Element& element : part.header) {
                const auto* fragment = std::get_if<Fragment>(&element);
                if (fragment && rest == 0)
                    rest = (fragment->iei == Iei::Compression ? 3 : 7) +
                           (fragment->data[1] << 8 | fragment->data[2]);
                rest -= fragment ? fragment->data.size() : 0;
            }
        }
        EXPECT_NE(m_parts.at(index + 1).find<Fragment>(), nullptr);
        return rest;
    }

    TextCodec m_codec;
    std::vector<UserData> m_parts;
};

TEST(CutReasons, HaveTrueNumbers) {
    std::set<std::string> kinds;
    for (unsigned seed = 0; seed < 250 && !HasFailure(); ++seed) {
        RandomGenerator generator(seed);
        Message message{.options = {.compress = seed % 4 == 0}};
        for (int more = 0; more < 3; ++more)
            for (const ContentItem& item : generator.message("extended").content)
                message.content.push_back(item);
        const Plan plan = planMessage(message);
        const Sent sent(plan);
        for (std::size_t index = 0; index < plan.segments.size(); ++index) {
            const Phrase& because = plan.segments[index].endReason;
            std::vector<std::size_t> numbers;
            addNumbers(because, numbers);
            std::string reason = because.sourceText.source;
            kinds.insert(reason);
            // No group of basic EMS among these objects has the five octets of a reuse.
            if (reason.contains("split and needs") && numbers.front() == 5)
                reason += "%reuse";
            EXPECT_EQ(numbers, sent.numbersFor(reason, index)) << seed << ": " << toEnglish(because);
        }
    }
    EXPECT_GE(kinds.size(), 8U);
}

}  // namespace
}  // namespace ems::test
