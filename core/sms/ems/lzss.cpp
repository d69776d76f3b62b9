#include "core/sms/ems/lzss.h"

#include "core/sms/tpdu/meanings.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

namespace ems {

namespace {

constexpr ProblemKind kSliceBeforeStart{
    "slice-before-start", Severity::Error, "9.2.3.24.10.1.15.1",
    sayN("Problem",
         "A slice of the compressed stream starts %n octet(s) back, where the output so far has %1.")};

constexpr std::array kTokenKinds{say("Field", "Slice"), say("Field", "Literals")};

constexpr FieldSpec kLiteralBlock{"literal-block", say("Field", "Literal block"), "9.2.3.24.10.1.15.1"};
constexpr FieldSpec kSliceDescriptor{"slice", say("Field", "Slice descriptor"), "9.2.3.24.10.1.15.1"};
constexpr FieldSpec kTokenKind{"kind", say("Field", "Kind"), "", 1, nameFromList<kTokenKinds>};
constexpr FieldSpec kLiteralCount{"count", say("Field", "Number of literals"), "", 7, inOctets};
constexpr FieldSpec kLiterals{"literals", say("Field", "Literals")};
constexpr FieldSpec kSliceLength{"length", say("Field", "Slice length"), "", 6, inOctets};
constexpr FieldSpec kSliceOffset{
    "offset", say("Field", "Slice offset"), "", 9, [](unsigned offset) {
        return sayN("Field", "The source starts %n octet(s) before the end of the output")(offset);
    }};

using SimdBytes = std::uint8_t __attribute__((vector_size(16)));
constexpr std::size_t kLanes = sizeof(SimdBytes);
constexpr std::size_t kWindow = kMaxSliceOffset + 1;

std::uint8_t highestOf(SimdBytes lanes) {
    using Halves = std::uint64_t __attribute__((vector_size(16)));
    auto halves = std::bit_cast<Halves>(lanes);
    auto moved = std::bit_cast<SimdBytes>(Halves{halves[1], halves[0]});
    for (unsigned shift = 32; shift >= 8; shift /= 2) {
        lanes = lanes > moved ? lanes : moved;
        moved = std::bit_cast<SimdBytes>(std::bit_cast<Halves>(lanes) >> shift);
    }
    return std::max<std::uint8_t>(lanes[0], moved[0]);
}

/// Fills `longest` from `begin` to `end`. Going backwards, the match at one offset is that of the next
/// position plus one, so a position costs one pass over the window. `padded` is the input behind kWindow
/// zeros.
void findSlices(ByteSpan padded, std::size_t begin, std::size_t end, Bytes& longest) {
    std::array<SimdBytes, kWindow / kLanes> runArray{};
    std::array<SimdBytes, kWindow / kLanes> limitArray{};  // Lane k is offset kWindow - k.
    SimdBytes* runs = runArray.data();
    SimdBytes* limits = limitArray.data();
    const std::size_t start = std::min(end + kMaxSlice, longest.size());
    for (std::size_t k = kWindow - std::min(start, kMaxSliceOffset); k < kWindow; ++k)
        limits[k / kLanes][k % kLanes] = octet(std::min(kWindow - k, kMaxSlice));

    for (std::size_t i = start; i-- > begin;) {
        // The offset that would now reach before the start.
        const std::size_t firstInvalidLane = i < kWindow ? kWindow - 1 - i : 0;
        limits[firstInvalidLane / kLanes][firstInvalidLane % kLanes] = 0;
        const std::uint8_t* window = &padded[i];
        const SimdBytes value = SimdBytes{} + window[kWindow];
        SimdBytes best{};
        for (std::size_t k = firstInvalidLane / kLanes; k < kWindow / kLanes; ++k) {
            SimdBytes earlier;
            std::memcpy(&earlier, window + k * kLanes, kLanes);
            const SimdBytes longer = runs[k] + 1;
            const SimdBytes limit = limits[k];
            const SimdBytes run = (longer < limit ? longer : limit) & (earlier == value);
            runs[k] = run;
            best = run > best ? run : best;
        }
        if (i < end)
            longest[i] = highestOf(best);
    }
}

/// For each position, the first token of the shortest stream from there on.
struct LzssParse {
    std::vector<std::uint32_t> costs;
    Bytes tokens;  ///< The token's size. The high bit marks literals.
};

/// Only the longest slice and the one that is one octet shorter need to be tried: the remainder of any token
/// that the slice runs into costs no more than that whole token, unless just two octets of a slice are left.
LzssParse cheapestParse(ByteSpan longest) {
    LzssParse parse{std::vector<std::uint32_t>(longest.size() + 1), Bytes(longest.size())};
    std::uint32_t* costs = parse.costs.data();
    std::uint32_t cost = 0;
    std::size_t literals = 0;
    for (std::size_t i = longest.size(); i-- > 0;) {
        // One more literal either starts a block or extends the best block that starts after it.
        const bool opens = literals == 0 || literals == kMaxLiterals;
        cost += opens ? 2 : 1;
        literals = opens ? 1 : literals + 1;
        std::size_t size = longest[i];
        if (size >= kMinSlice) {
            size -= size > kMinSlice && costs[i + size - 1] < costs[i + size] ? 1 : 0;
            literals = costs[i + size] + 2 < cost ? 0 : literals;
            cost = std::min(cost, costs[i + size] + 2);
        }
        costs[i] = cost;
        parse.tokens[i] = octet(literals > 0 ? 0x80 | literals : size);
    }
    return parse;
}

std::size_t offsetOfSlice(std::string_view input, std::size_t position, std::size_t size) {
    const std::size_t from = position - std::min(position, kMaxSliceOffset);
    return position - input.find(input.substr(position, size), from);
}

void expandLiterals(FieldReader& in, LzssExpansion& expansion) {
    const FieldReader::Group group(in, kLiteralBlock);
    in.read(kTokenKind);
    const std::size_t count = in.read(kLiteralCount);
    const ByteSpan literals = in.readOctets(kLiterals, std::min(count, in.octetsLeft()));
    if (!literals.empty())
        expansion.tokens.push_back({in.lastRange(), expansion.output.size(), literals.size(), true});
    append(expansion.output, literals);
    in.readOctets(kLiterals, count - literals.size());  // Reports those that are missing.
}

void expandSlice(FieldReader& in, LzssExpansion& expansion) {
    Bytes& output = expansion.output;
    const BitRange bits{in.position(), 16};
    const FieldReader::Group group(in, kSliceDescriptor);
    in.read(kTokenKind);
    const std::size_t size = in.read(kSliceLength);
    const std::size_t offset = in.read(kSliceOffset);
    if (in.ok() && (offset == 0 || offset > output.size())) {
        in.report(kSliceBeforeStart(offset, output.size()));
        in.stop();
    }
    if (!in.ok())
        return;
    expansion.tokens.push_back({bits, output.size(), size, false, offset});
    // Octet by octet, since another sender's slice may overlap its own output.
    for (std::size_t i = 0; i < size; ++i)
        output.push_back(output[output.size() - offset]);
}

}  // namespace

Bytes longestSlices(ByteSpan input, std::span<const KnownSlices> known) {
    Bytes padded(kWindow);
    append(padded, input);
    Bytes longest(input.size());
    std::size_t done = 0;
    for (const KnownSlices& part : known) {
        // A known length is valid only where both the window and the slice lie inside the part.
        if (part.longest.size() <= kMaxSliceOffset + kMaxSlice)
            continue;
        const ByteSpan inner = part.longest.first(part.longest.size() - kMaxSlice).subspan(kMaxSliceOffset);
        findSlices(padded, done, part.offset + kMaxSliceOffset, longest);
        std::ranges::copy(inner, &longest[part.offset + kMaxSliceOffset]);
        done = part.offset + kMaxSliceOffset + inner.size();
    }
    findSlices(padded, done, input.size(), longest);
    return longest;
}

std::size_t compressedSize(ByteSpan longest) {
    return cheapestParse(longest).costs.front();
}

Bytes compressLzss(ByteSpan input) {
    return compressLzss(input, longestSlices(input));
}

Bytes compressLzss(ByteSpan input, ByteSpan longest) {
    const Bytes tokens = cheapestParse(longest).tokens;
    Bytes stream;
    for (std::size_t i = 0; i < input.size(); i += tokens[i] & 0x7F) {
        const std::size_t size = tokens[i] & 0x7F;
        if (tokens[i] != size) {
            stream.push_back(tokens[i]);
            append(stream, input.subspan(i, size));
        } else {
            append16(stream, size << 9 | offsetOfSlice(asText(input), i, size));
        }
    }
    return stream;
}

std::vector<std::size_t> compressedSizesOfParts(ByteSpan stream, std::span<const std::size_t> ends) {
    std::vector<std::size_t> sizes(ends.size());
    std::size_t part = 0;
    std::size_t output = 0;
    const auto count = [&](std::size_t octets, std::size_t produced) {
        while (output >= ends[part])
            ++part;
        sizes[part] += octets;
        output += produced;
    };
    for (std::size_t at = 0; at < stream.size();) {
        const bool literal = (stream[at] & 0x80) != 0;
        const std::size_t literals = literal ? stream[at] & 0x7F : 0;
        count(literal ? 1 : 2, literal ? 0 : stream[at] >> 1);
        for (std::size_t each = 0; each < literals; ++each)
            count(1, 1);
        at += literal ? 1 + literals : 2;
    }
    return sizes;
}

LzssExpansion expandLzss(FieldReader& in) {
    LzssExpansion expansion;
    while (in.ok() && in.octetsLeft() > 0) {
        const std::size_t before = expansion.output.size();
        const bool literal = (in.rest().front() & 0x80) != 0;
        if (literal)
            expandLiterals(in, expansion);
        else
            expandSlice(in, expansion);
        in.annotate([&](Field& field) {
            const ByteSpan produced = ByteSpan(expansion.output).subspan(before);
            field.value = toHex(produced);
            field.meaning =
                literal
                    ? sayN("Field", "Writes %n octet(s) to the output, at octet %1")(produced.size(), before)
                    : sayN("Field", "Copies %n octet(s) of the output from octet %1 to octet %2")(
                          produced.size(), before - expansion.tokens.back().distance, before);
        });
    }
    return expansion;
}

}  // namespace ems
