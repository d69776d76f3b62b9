#pragma once

#include "core/base/bytes/bytes.h"

#include <span>
#include <string_view>
#include <vector>

/// The fuzz targets (docs/hardening.md). Each is a plain function that takes any input, and throws
/// std::logic_error when the code under test violates an invariant.
namespace ems::fuzz {

/// The input is an octet of decode options, then PDUs, each preceded by a length octet. If the options
/// specify USSD and a direction, the second octet is the coding scheme.
void tryPdus(ByteSpan input);
void tryLog(ByteSpan input);
/// An octet that chooses a form of text or of raw octets and a wrapper, then a log.
void tryLogForm(ByteSpan input);
/// An octet that chooses a wrapper and SMPP's default alphabet, then the wrapper's octets.
void tryWrapper(ByteSpan input);
/// What tshark writes.
void tryTsharkOutput(ByteSpan input);
/// An octet that gives the size of the pieces in which it arrives, then what an SMPP peer sends.
void trySmppSession(ByteSpan input);
void tryLzss(ByteSpan input);
void tryWvg(ByteSpan input);
void tryIMelody(ByteSpan input);
void tryRtttl(ByteSpan input);
void tryMidi(ByteSpan input);
void tryCards(ByteSpan input);
/// An octet that chooses a kind of payload or a file suffix, then the payload or file.
void tryNokia(ByteSpan input);
void tryDocument(ByteSpan input);
void trySvg(ByteSpan input);
void tryGif(ByteSpan input);
void tryXbm(ByteSpan input);

using Inputs = std::vector<Bytes>;

struct Target {
    std::string_view name;
    void (*body)(ByteSpan);
    Inputs (*generatedSeeds)();  ///< Generates seeds from our own material and from the reference corpus.
};

std::span<const Target> targets();

/// The generated seeds, and the files in seeds/NAME and findings/NAME.
Inputs seedsOf(const Target& target);

}  // namespace ems::fuzz
