#include "core/analysis/compare/comparison.h"

#include <algorithm>

namespace ems {

namespace {

/// Above this many pairs of items, the lists are paired in order without searching for the best alignment.
constexpr std::size_t kMaxAlignedPairs = 4'000'000;

/// Items with the same name can be paired. They are equal if their contents match too.
struct DiffKey {
    std::string name;
    std::string contents;
    bool operator==(const DiffKey&) const = default;
};

using IndexPair = std::array<std::optional<std::size_t>, 2>;

unsigned pairWeight(const DiffKey& one, const DiffKey& other) {
    if (one.name != other.name)
        return 0;
    return one.contents == other.contents ? 3 : 1;
}

/// The weight of the best pairing for each pair of suffixes of the two lists.
class PairingTable {
public:
    PairingTable(std::span<const DiffKey> one, std::span<const DiffKey> other) : m_width(other.size() + 1) {
        if (one.size() * other.size() > kMaxAlignedPairs)
            return;
        m_weights.resize((one.size() + 1) * m_width);
        for (std::size_t i = one.size(); i-- > 0;)
            for (std::size_t j = other.size(); j-- > 0;)
                m_weights[i * m_width + j] =
                    std::max({at(i + 1, j), at(i, j + 1), at(i + 1, j + 1) + pairWeight(one[i], other[j])});
    }

    unsigned at(std::size_t i, std::size_t j) const {
        return m_weights.empty() ? 0 : m_weights[i * m_width + j];
    }

private:
    std::size_t m_width;
    std::vector<unsigned> m_weights;
};

std::vector<IndexPair> alignByKey(std::span<const DiffKey> one, std::span<const DiffKey> other) {
    std::vector<IndexPair> pairs;
    while (pairs.size() < std::min(one.size(), other.size()) && one[pairs.size()] == other[pairs.size()])
        pairs.push_back({pairs.size(), pairs.size()});
    const std::size_t start = pairs.size();
    one = one.subspan(start);
    other = other.subspan(start);
    const PairingTable table(one, other);
    for (std::size_t i = 0, j = 0; i < one.size() || j < other.size();) {
        const unsigned weight = i < one.size() && j < other.size() ? pairWeight(one[i], other[j]) : 0;
        if (weight > 0 && table.at(i + 1, j + 1) + weight >= table.at(i, j))
            pairs.push_back({start + i++, start + j++});
        else if (j == other.size() || (i < one.size() && table.at(i + 1, j) >= table.at(i, j + 1)))
            pairs.push_back({start + i++, std::nullopt});
        else
            pairs.push_back({std::nullopt, start + j++});
    }
    return pairs;
}

DiffStatus diffStatusOf(const IndexPair& pair, bool same) {
    if (pair[0] && pair[1])
        return same ? DiffStatus::Same : DiffStatus::Differs;
    return pair[0] ? DiffStatus::OnlyFirst : DiffStatus::OnlySecond;
}

/// Fields and the octets that their ranges refer to. Expanded fields have no octets.
struct FieldList {
    std::span<const Field> fields;
    ByteSpan octets;
};

/// Whole octets in hex, and anything else in binary with its highest bit first.
std::string bitsOf(const Field& field, ByteSpan octets) {
    const BitRange& range = field.range;
    if (range.endOctet() > octets.size())
        return {};
    if (range.bit % 8 == 0 && range.bits % 8 == 0)
        return toHex(octets.subspan(range.firstOctet(), range.bits / 8));
    std::string digits;
    const bool lowFirst = range.order == BitOrder::LowFirst;
    for (std::size_t bit = range.bit; bit < range.end(); ++bit)
        digits += (octets[bit / 8] >> (lowFirst ? bit % 8 : 7 - bit % 8) & 1) != 0 ? '1' : '0';
    if (lowFirst)
        std::ranges::reverse(digits);
    return digits;
}

/// Only the bits of leaves are compared, because those of a group may merely be shifted.
std::string contentsOf(const Field& field, ByteSpan octets) {
    std::string contents = toString(field.value) + '\n';
    if (field.children.empty() && !std::holds_alternative<std::string>(field.value))
        contents += bitsOf(field, octets);
    for (const Field& child : field.children)
        contents.append(child.spec->name).append(contentsOf(child, octets));
    return contents;
}

std::vector<DiffKey> keysOf(const FieldList& list) {
    std::vector<DiffKey> keys;
    keys.reserve(list.fields.size());
    for (const Field& field : list.fields)
        keys.push_back({std::string(field.spec->name), contentsOf(field, list.octets)});
    return keys;
}

bool allSame(std::span<const ComparedField> fields) {
    return std::ranges::all_of(fields,
                               [](const ComparedField& each) { return each.status == DiffStatus::Same; });
}

void compareLists(const std::array<FieldList, 2>& lists, std::vector<ComparedField>& out) {
    const std::array keys{keysOf(lists[0]), keysOf(lists[1])};
    for (const IndexPair& pair : alignByKey(keys[0], keys[1])) {
        ComparedField compared;
        std::array<FieldList, 2> children;
        std::array<FieldList, 2> expanded;
        for (const std::size_t side : {0UZ, 1UZ}) {
            if (!pair[side])
                continue;
            const Field& field = lists[side].fields[*pair[side]];
            compared.fields[side] = &field;
            if (field.children.empty() && std::holds_alternative<std::monostate>(field.value))
                compared.bits[side] = bitsOf(field, lists[side].octets);
            children[side] = {field.children, lists[side].octets};
            expanded[side] = {field.expanded, {}};
        }
        compareLists(expanded, compared.children);
        compareLists(children, compared.children);
        compared.status = diffStatusOf(pair, pair[0] && pair[1] && keys[0][*pair[0]] == keys[1][*pair[1]] &&
                                                 allSame(compared.children));
        out.push_back(std::move(compared));
    }
}

/// Whether fields were gained or lost, or so many changed that they must have moved.
bool isShifted(std::span<const ComparedField> fields) {
    constexpr std::ptrdiff_t kLongRun = 8;
    return std::ranges::count(fields, DiffStatus::Differs, &ComparedField::status) > kLongRun ||
           std::ranges::any_of(fields, [](const ComparedField& each) {
               return each.status == DiffStatus::Differs ? isShifted(each.children)
                                                         : each.status != DiffStatus::Same;
           });
}

std::size_t countDifferences(DiffStatus status, std::span<const ComparedField> children) {
    if (status != DiffStatus::Differs)
        return status == DiffStatus::Same ? 0 : 1;
    std::size_t count = 0;
    for (const ComparedField& child : children)
        count += child.differsAsOne() ? 1 : countDifferences(child.status, child.children);
    return std::max(count, 1UZ);
}

std::vector<DiffKey> keysOf(std::span<const NumberedPdu> pdus) {
    std::vector<DiffKey> keys;
    keys.reserve(pdus.size());
    for (const auto& [number, pdu] : pdus)
        keys.push_back({std::to_string(number), toHex(pdu->octets)});
    return keys;
}

}  // namespace

bool ComparedField::differsAsOne() const {
    if (status != DiffStatus::Differs || children.empty())
        return false;
    return fields[0]->role == FieldRole::Text ||
           (fields[0]->role == FieldRole::Object && isShifted(children));
}

Comparison compare(std::span<const NumberedPdu> first, std::span<const NumberedPdu> second) {
    Comparison comparison;
    for (const IndexPair& pair : alignByKey(keysOf(first), keysOf(second))) {
        const auto listOf = [](std::span<const NumberedPdu> pdus, std::optional<std::size_t> index) {
            return index ? FieldList{pdus[*index].pdu->fields, pdus[*index].pdu->octets} : FieldList{};
        };
        ComparedPdu compared{.indices = pair};
        compareLists({listOf(first, pair[0]), listOf(second, pair[1])}, compared.fields);
        const bool sameOctets =
            pair[0] && pair[1] && first[*pair[0]].pdu->octets == second[*pair[1]].pdu->octets;
        compared.status = diffStatusOf(pair, sameOctets && allSame(compared.fields));
        comparison.differences += countDifferences(compared.status, compared.fields);
        comparison.pdus.push_back(std::move(compared));
    }
    return comparison;
}

}  // namespace ems
