#pragma once

#include "core/sms/planner/basic_form.h"
#include "core/sms/planner/bearer.h"
#include "core/sms/planner/flattened_content.h"

namespace ems {

/// Which concatenation element is used, by the size of its reference.
enum class ConcatReference : std::uint8_t { None, Bits8, Bits16 };

/// How an object is encoded, from the most to the least widely supported. An extended object that has been
/// sent before becomes a reuse.
enum class ObjectEncoding : std::uint8_t { Basic, Extended, Compressed };

/// One encoding for each planned object.
using EncodingAssignment = std::vector<ObjectEncoding>;

/// The parameters that all segments of a message share, and the basic form that they allow each object.
struct SegmentParameters {
    std::shared_ptr<const EncodedText> text;
    std::uint8_t dcs = 0;
    ConcatReference concatReference = ConcatReference::None;
    /// The concatenation element, where there is one, comes first; it is numbered when it is written.
    std::vector<Element> commonElements;
    std::size_t segmentBits = 0;
    /// What is left of `segmentBits` after `commonElements` and the header's length octet.
    std::size_t freeBits = 0;
    /// One for each planned object; null if it must be an extended object.
    std::vector<std::shared_ptr<const BasicForm>> forms;
    bool extendedObjects = false;
    bool columns = false;  ///< See withColumns().

    std::vector<bool> wordBreaks;  ///< See wordBreaksOf(). Empty if text may be cut anywhere.

    bool mayCutAt(std::size_t character) const { return wordBreaks.empty() || wordBreaks[character]; }

    /// The octets that an empty segment has for elements.
    std::size_t room() const { return freeBits / 8; }

    /// The octets that a group of an object's form saves if it is in the same segment as the previous group.
    std::size_t sharedOctets(std::size_t plannedObject, std::size_t group) const;
};

std::vector<Element> commonElementsOf(const Envelope& envelope, const TextCodec& codec,
                                      ConcatReference concatReference);

/// The octets that a segment has left for other elements after `commonElements`.
std::size_t roomForElements(std::span<const Element> commonElements, std::size_t segmentBits);

/// Creates the candidate segment parameters for one message.
class SegmentParametersFactory {
public:
    SegmentParametersFactory(const Message& message, const FlattenedContent& flattened, const Bearer& bearer);

    /// Returns nothing, and no error, if the message certainly needs a different concatenation element.
    Result<std::optional<SegmentParameters>> make(const std::shared_ptr<const EncodedText>& text,
                                                  ConcatReference concatReference);

private:
    Result<std::shared_ptr<const BasicForm>> formOf(std::size_t index, std::size_t room);
    std::optional<Problem> findRoomProblem(const SegmentParameters& parameters) const;
    bool hasRoomForEachPiece(const SegmentParameters& parameters) const;
    bool hasElements() const;

    const Message& m_message;
    const FlattenedContent& m_flattened;
    const Bearer& m_bearer;
    /// Cached forms that are exact and have one group, and so are the same in any segment that they fit.
    std::vector<std::shared_ptr<const BasicForm>> m_whole;
};

}  // namespace ems
