#pragma once

#include "core/sms/nokia/payload.h"

/// The reader and the writer of each format's payload.
namespace ems::nokia {

/// The input and output shared by the payload readers.
struct PayloadReadContext {
    FieldReader& in;
    const PayloadOptions& options;
    NokiaMessageInfo& nokia;
    NokiaPayload& out;

    /// Adds an object that was read from bit `from` on, with the planes of its frames in `pixels`.
    void addObject(Media media, std::size_t from, bool damaged, std::span<const BitRange> pixels = {}) const;
    /// Adds a character, or a surrogate pair, that was read from `bits`.
    void addCharacter(std::u16string_view character, BitRange bits) const;

    // Each reads all that is left as one object.
    void readPicture() const;
    void readTone() const;
};

void readLogo(const PayloadReadContext& context);
void readMultipart(const PayloadReadContext& context);
void readSettings(const PayloadReadContext& context);
void readNotification(const PayloadReadContext& context);

/// The item types of 3.8.3, by their code.
enum class MultipartItem : std::uint8_t {
    Latin1,
    Unicode,
    Picture,
    Tone,
    ProfileName,
    Reserved,
    ScreenSaver
};

/// One part of a message, as it is coded.
struct CodedPart {
    MultipartItem type;
    Bytes octets;
};

Result<Bytes> writeLogo(const NokiaMessageInfo& nokia, ByteSpan bitmap);
Result<Bytes> writeMultipart(const NokiaMessageInfo& nokia, std::span<const CodedPart> parts);

/// Neither of these writes a keyword. The fields must have passed checkFields().
Result<std::u16string> writeSettings(const NokiaMessageInfo& nokia, std::u16string_view notice,
                                     const TextCodec& codec);
std::u16string writeNotification(const NokiaMessageInfo& nokia);

}  // namespace ems::nokia
