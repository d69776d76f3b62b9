#pragma once

#include "core/sms/nokia/payload.h"

/// The reader and the writer of each format's payload.
namespace ems::smart {

/// What the readers work on.
struct Decoding {
    FieldReader& in;
    const PayloadOptions& options;
    Smart& smart;
    Payload& out;

    /// Adds an object that was read from bit `from` on, with the planes of its frames in `pixels`.
    void addObject(Media media, std::size_t from, bool damaged, std::span<const BitRange> pixels = {}) const;
    /// Adds a character, or a surrogate pair, that was read from `bits`.
    void addCharacter(std::u16string_view character, BitRange bits) const;

    // Each reads all that is left as one object.
    void readPicture() const;
    void readTone() const;
};

void readLogo(const Decoding& decoding);
void readMultipart(const Decoding& decoding);
void readSettings(const Decoding& decoding);
void readNotification(const Decoding& decoding);

/// One part of a message, as it is coded.
struct CodedPart {
    enum class Kind : std::uint8_t { Latin1, Unicode, Picture, Tone };

    Kind kind;
    Bytes octets;
};

Result<Bytes> writeLogo(const Smart& smart, ByteSpan bitmap);
Result<Bytes> writeMultipart(const Smart& smart, std::span<const CodedPart> parts);

/// Both without a keyword. The fields must have passed checkFields().
Result<std::u16string> writeSettings(const Smart& smart, std::u16string_view notice, const TextCodec& codec);
std::u16string writeNotification(const Smart& smart);

}  // namespace ems::smart
