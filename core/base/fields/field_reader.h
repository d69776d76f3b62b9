#pragma once

#include "core/base/bytes/bit_stream.h"
#include "core/base/bytes/bytes.h"
#include "core/base/fields/field.h"
#include "core/base/problems/problem.h"

namespace ems {

namespace problem {
constexpr ProblemKind kTruncated{
    "cut-short", Severity::Error, "",
    sayN("Problem", "The data ends too soon: “%1” needs %n bit(s), and what is left has %2.")};
}

/// Reads fields in order and records each in a tree, so that the inspector needs no second parser.
///
/// A read past the end reports one problem and stops the reader: later reads give zero and record nothing.
/// A decoder can thus read straight through a structure and ask ok() once.
class FieldReader {
public:
    /// A parent field for all fields that are read during this object's lifetime.
    class Group {
    public:
        Group(FieldReader& reader, const FieldSpec& spec) : m_reader(reader) {
            if (reader.recording())
                reader.openGroup(spec);
        }
        Group(const Group&) = delete;
        Group& operator=(const Group&) = delete;
        ~Group() {
            if (m_reader.recording())
                m_reader.closeGroup();
        }

    private:
        FieldReader& m_reader;
    };

    /// Limits reading to the next octets. On destruction, unread bits are recorded as such and reading
    /// continues after the window, even after a failure inside it.
    class Window {
    public:
        Window(FieldReader& reader, std::size_t octets);
        Window(const Window&) = delete;
        Window& operator=(const Window&) = delete;
        ~Window();

    private:
        FieldReader& m_reader;
        std::size_t m_outerEnd;
        bool m_wasOk;
    };

    /// Without a `tree`, nothing is recorded and no meanings are computed.
    FieldReader(ByteSpan bytes, Problems& problems, FieldTree* tree = nullptr);

    // When inlined, the width is a constant and a read takes a few instructions.
    [[gnu::always_inline]] unsigned read(const FieldSpec& spec) { return read(spec, spec.width); }
    [[gnu::always_inline]] unsigned read(const FieldSpec& spec, unsigned width) {
        if (recording() || !m_ok || width > bitsLeft() || m_position % 8 + width > 8)
            return readSlowPath(spec, width);
        m_last = {m_position, width};
        m_position += width;
        return bitsAt(m_bytes, m_last.bit, width);
    }
    std::uint8_t readOctet(const FieldSpec& spec) { return octet(read(spec)); }
    bool readFlag(const FieldSpec& spec) { return read(spec) != 0; }

    /// Must start at an octet boundary. Returns an empty span if too few octets are left.
    ByteSpan readOctets(const FieldSpec& spec, std::size_t count);

    /// Records the next `bits` as a field whose value the caller has worked out from rest().
    void recordField(const FieldSpec& spec, std::size_t bits, FieldValue value = {},
                     BitOrder order = BitOrder::HighFirst);

    /// Reserves space for that many more fields in the open group.
    void reserveFields(std::size_t fields);

    /// Records what is left as not read.
    void skipRest();

    /// Sets the value and meaning of the field or group that ended last; `fill` runs only when recording.
    template <std::invocable<Field&> Fill>
    void annotate(Fill&& fill) {
        if (recording() && ok() && !siblings().empty())
            std::forward<Fill>(fill)(siblings().back());
    }

    /// Adds a problem, by default at the field that was read last.
    void report(Problem problem) { report(std::move(problem), m_last); }
    void report(Problem problem, BitRange bits);

    /// Stops reading, after a problem that makes the rest meaningless.
    void stop() { m_ok = false; }

    bool ok() const { return m_ok; }
    bool recording() const { return m_tree != nullptr; }
    std::size_t position() const { return m_position; }
    std::size_t bitsLeft() const { return m_end - m_position; }
    std::size_t octetsLeft() const { return bitsLeft() / 8; }
    BitRange lastRange() const { return m_last; }

    /// The octets not yet read, from the one that holds the next bit.
    ByteSpan rest() const { return m_bytes.subspan(m_position / 8, octetsFor(m_end) - m_position / 8); }

private:
    unsigned readSlowPath(const FieldSpec& spec, unsigned width);
    void openGroup(const FieldSpec& spec);
    void closeGroup();
    bool advance(const FieldSpec& spec, std::size_t bits, BitOrder order);
    Field& record(const FieldSpec& spec, BitRange range);
    FieldTree& siblings() { return m_openGroups.empty() ? *m_tree : m_openGroups.back()->children; }

    ByteSpan m_bytes;
    Problems& m_problems;
    FieldTree* m_tree;
    std::vector<Field*> m_openGroups;
    std::size_t m_position = 0;
    std::size_t m_end;
    BitRange m_last;
    bool m_ok = true;
};

}  // namespace ems
