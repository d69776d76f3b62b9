#pragma once

#include "core/sms/reassembly/decoded_message.h"

#include <tuple>

namespace ems {

/// An object that has been read, but not yet put between the characters.
struct FoundObject {
    Object object;
    std::size_t character = 0;  ///< The characters before it.
    /// Part, element and place within a compressed stream: objects at one character keep this order.
    std::tuple<std::size_t, std::size_t, std::size_t> arrival;
    std::vector<ContentOrigin> origins;
    std::size_t coveredCharacters = 0;    ///< The characters that a link replaces.
    std::optional<std::size_t> original;  ///< For a reuse, the index of the object that it shows again.
    std::vector<ObjectDataOrigin> data;
};

/// Whether an ObjectDataOrigin is recorded for it.
inline bool hasDataOrigin(const Media& media) {
    return std::holds_alternative<Melody>(media) || std::holds_alternative<Drawing>(media);
}

/// The state shared by the steps of assemble(). Until the last step, content ranges count characters only.
struct AssemblyState {
    DecodedMessage result;
    Explain explain = Explain::No;
    std::u16string text;
    std::vector<std::size_t> textStarts;  ///< For each part, and then the end of the text.
    std::vector<TextStyle> styles;        ///< For each character; empty when there is no format.
    std::vector<FoundObject> objects;
    TextAlignment lastDefaultAlignment = TextAlignment::Default;  ///< That of the last default format.
    std::vector<Element> dataFormats;    ///< The lists that were read as extended objects (E.12).
    std::vector<PartBits> linkElements;  ///< Those that have become objects.
    bool isData = false;                 ///< The text is an 8-bit payload.

    bool isEmailChain = false;  ///< The parts are linked by "+" (3.8.3).

    std::size_t partCount() const { return result.parts.size(); }
    const UserData& userData(std::size_t part) const { return result.parts[part].pdu->userData; }
    PartBits elementBits(std::size_t part, std::size_t element) const {
        return {part, result.parts[part].layout.elements[element]};
    }

    bool isQuoted(std::size_t part, std::size_t element) const {
        const std::vector<bool>& quoted = result.parts[part].layout.quoted;
        return !quoted.empty() && quoted[element];
    }
    bool anyElement(bool (*test)(const Element&)) const;
    /// Whether any element styles the text or places an object in it.
    bool hasEms() const;

    /// How many parts were lost just before this one; `part` may be one past the last.
    std::size_t lostBefore(std::size_t part) const;

    /// Converts a position within a part to one in the whole text. A position beyond the part's text is
    /// reported and clamped.
    std::size_t characterAt(std::size_t position, const PartBits& place);

    void report(Problem problem, const PartBits& place);

    /// Appends the characters from `from` up to `to`, with their styles.
    void appendStyledText(std::size_t from, std::size_t to, Content& content) const;
};

// The steps, in their order.
void joinText(AssemblyState& assembly);
void applyFormats(AssemblyState& assembly);
void findExtendedObjects(AssemblyState& assembly);
void findBasicObjects(AssemblyState& assembly);
void checkMelodies(AssemblyState& assembly);
void applyDistribution(AssemblyState& assembly);
void findLinks(AssemblyState& assembly);
void deriveEnvelope(AssemblyState& assembly);

}  // namespace ems
