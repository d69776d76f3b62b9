#include "core/base/fields/field_reader.h"

#include <algorithm>

namespace ems {

namespace {

constexpr std::size_t kDefaultFieldsInGroup = 3;

}  // namespace

FieldReader::Window::Window(FieldReader& reader, std::size_t octets)
    : m_reader(reader), m_outerEnd(reader.m_end), m_wasOk(reader.m_ok) {
    reader.m_end = m_wasOk ? std::min(reader.m_end, reader.m_position + octets * 8) : reader.m_position;
}

FieldReader::Window::~Window() {
    m_reader.skipRest();
    m_reader.m_end = m_outerEnd;
    m_reader.m_ok = m_wasOk;
}

FieldReader::FieldReader(ByteSpan bytes, Problems& problems, FieldTree* tree)
    : m_bytes(bytes), m_problems(problems), m_tree(tree), m_end(bytes.size() * 8) {}

unsigned FieldReader::readSlowPath(const FieldSpec& spec, unsigned width) {
    if (!advance(spec, width, BitOrder::HighFirst))
        return 0;
    const unsigned value = bitsAt(m_bytes, m_last.bit, width);
    if (recording()) {
        Field& field = record(spec, m_last);
        field.value = std::int64_t{value};
        if (spec.meaning)
            field.meaning = spec.meaning(value);
    }
    return value;
}

ByteSpan FieldReader::readOctets(const FieldSpec& spec, std::size_t count) {
    if (count == 0 || !advance(spec, count * 8, BitOrder::HighFirst))
        return {};
    const ByteSpan octets = m_bytes.subspan(m_last.firstOctet(), count);
    if (recording())
        record(spec, m_last).value = toHex(octets);
    return octets;
}

void FieldReader::recordField(const FieldSpec& spec, std::size_t bits, FieldValue value, BitOrder order) {
    if (bits > 0 && advance(spec, bits, order) && recording())
        record(spec, m_last).value = std::move(value);
}

void FieldReader::reserveFields(std::size_t fields) {
    if (recording())
        siblings().reserve(siblings().size() + fields);
}

void FieldReader::skipRest() {
    if (recording() && bitsLeft() > 0) {
        const BitOrder order = m_position % 8 == 0 ? BitOrder::HighFirst : m_last.order;
        record(kUnreadBits, {m_position, bitsLeft(), order}).value = toHex(rest());
    }
    m_position = m_end;
}

void FieldReader::report(Problem problem, BitRange bits) {
    problem.place.bits = bits;
    m_problems.push_back(std::move(problem));
}

void FieldReader::openGroup(const FieldSpec& spec) {
    m_openGroups.push_back(&record(spec, {m_position, 0}));
    reserveFields(kDefaultFieldsInGroup);
}

void FieldReader::closeGroup() {
    Field& group = *m_openGroups.back();
    m_openGroups.pop_back();
    group.range.bits = m_position - group.range.bit;
    if (group.children.empty())
        siblings().pop_back();
    else if (group.children.back().range.order == BitOrder::LowFirst)
        group.range.order = BitOrder::LowFirst;
}

bool FieldReader::advance(const FieldSpec& spec, std::size_t bits, BitOrder order) {
    if (m_ok && bits > bitsLeft()) {
        Problem cut = problem::kTruncated(bits, spec.title, bitsLeft());
        cut.clause = spec.clause;
        report(std::move(cut), {m_position, bitsLeft(), order});
        m_ok = false;
    }
    if (!m_ok)
        return false;
    m_last = {m_position, bits, order};
    m_position += bits;
    return true;
}

Field& FieldReader::record(const FieldSpec& spec, BitRange range) {
    const Field* parent = m_openGroups.empty() ? nullptr : m_openGroups.back();
    Field& field = siblings().emplace_back();
    field.spec = &spec;
    field.range = range;
    field.clause = spec.clause.empty() && parent ? parent->clause : spec.clause;
    field.role = spec.role != FieldRole::Inherited ? spec.role : parent ? parent->role : FieldRole::Control;
    return field;
}

}  // namespace ems
