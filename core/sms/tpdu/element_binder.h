#pragma once

#include "core/sms/tpdu/address.h"

namespace ems {

/// Binds the fields of an element's data to values in either direction, so that one function reads, writes
/// and measures a kind of element, and the three cannot disagree. Only reading may change a value.
class ElementBinder {
public:
    /// What becomes of an element that was read.
    enum class Outcome : std::uint8_t { Typed, Raw, Ignored };

    /// `in` must be limited to the element's data.
    explicit ElementBinder(FieldReader& in) : m_in(&in) {}
    /// Without `out`, the octets are only counted.
    explicit ElementBinder(Bytes* out) : m_out(out) {}

    /// Null unless reading.
    FieldReader* reader() const { return m_in; }

    /// A flag, a number or an enumeration. A `width` of 0 stands for that of the spec.
    template <typename Value>
    void field(const FieldSpec& spec, Value& value, unsigned width = 0) {
        width = width == 0 ? spec.width : width;
        if (m_in)
            value = static_cast<Value>(m_in->read(spec, width));
        else
            put(static_cast<unsigned>(value), width);
    }

    /// A field that is always written as `value`, and not kept when it is read.
    void constant(const FieldSpec& spec, unsigned value, unsigned width = 0) { field(spec, value, width); }

    /// Reads `count` octets, by default all that are left.
    void octets(const FieldSpec& spec, Bytes& value, std::optional<std::size_t> count = {}) {
        if (m_in)
            value = toBytes(m_in->readOctets(spec, count.value_or(m_in->octetsLeft())));
        else if (m_out)
            append(*m_out, value);
        m_bits += 8 * value.size();
    }

    void address(const FieldSpec& spec, Address& value, AddressPresence presence) {
        if (m_in)
            value = readAddress(*m_in, spec, presence);
        else if (m_out && result)
            result = writeAddress(value, *m_out);
        m_bits += m_in ? 0 : 8 * sizeOf(value);
    }

    std::optional<FieldReader::Group> group(const FieldSpec& spec) const {
        return m_in ? std::optional<FieldReader::Group>(std::in_place, *m_in, spec) : std::nullopt;
    }

    /// Adds a problem at the field that was read last. Does nothing unless reading.
    void report(Problem problem, Outcome consequence = Outcome::Typed) {
        if (m_in && m_in->ok())
            m_in->report(std::move(problem));
        outcome = consequence;
    }

    std::size_t octetsWritten() const { return m_bits / 8; }

    Outcome outcome = Outcome::Typed;
    Result<void> result;  ///< Of writing: the first value that does not fit its field.

private:
    void put(unsigned value, unsigned width) {
        m_lastBits = m_lastBits << width | (value & ((1U << width) - 1));
        for (std::size_t pending = m_bits % 8 + width; m_out && pending >= 8; pending -= 8)
            m_out->push_back(octet(m_lastBits >> (pending - 8)));
        m_bits += width;
    }

    FieldReader* m_in = nullptr;
    Bytes* m_out = nullptr;
    std::size_t m_bits = 0;
    unsigned m_lastBits = 0;
};

}  // namespace ems
