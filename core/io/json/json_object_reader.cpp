#include "core/io/json/json_object_reader.h"

namespace ems {

namespace {

constexpr ProblemKind kWrongValue{"wrong-value", Severity::Error, "", say("Problem", "Expected %1.")};
constexpr ProblemKind kUnknownWord{"wrong-value", Severity::Error, "",
                                   say("Problem", "“%1” is not one of: %2.")};
constexpr ProblemKind kMissingKey{"missing-key", Severity::Error, "",
                                  say("Problem", "The key “%1” is missing.")};
constexpr ProblemKind kUnknownKey{"unknown-key", Severity::Warning, "",
                                  say("Problem", "The key “%1” means nothing here, and is ignored.")};

}  // namespace

JsonObjectReader::JsonObjectReader(const json::value& value, std::string path, Problems& problems)
    : m_object(value.if_object()), m_path(std::move(path)), m_problems(problems),
      m_keysRead(m_object ? m_object->size() : 0) {
    if (!m_object)
        reportExpected({}, say("Problem", "an object in { }")());
}

JsonObjectReader::~JsonObjectReader() {
    for (std::size_t index = 0; index < m_keysRead.size(); ++index)
        if (!m_keysRead[index])
            report(kUnknownKey(std::string_view(m_object->begin()[index].key())));
}

const json::value* JsonObjectReader::find(std::string_view key) {
    for (std::size_t index = 0; index < m_keysRead.size(); ++index) {
        const json::key_value_pair& entry = m_object->begin()[index];
        if (equalsIgnoringCase(entry.key(), key)) {
            m_keysRead[index] = true;
            return entry.value().is_null() ? nullptr : &entry.value();
        }
    }
    return nullptr;
}

std::optional<bool> JsonObjectReader::flag(std::string_view key) {
    const json::value* value = find(key);
    if (value && value->is_bool())
        return value->get_bool();
    if (value)
        reportExpected(key, say("Problem", "true or false")());
    return std::nullopt;
}

std::optional<int> JsonObjectReader::number(std::string_view key, int minimum, int maximum) {
    const json::value* value = find(key);
    if (!value)
        return std::nullopt;
    boost::system::error_code error;
    const int number = value->to_number<int>(error);
    if (!error && number >= minimum && number <= maximum)
        return number;
    reportExpected(key, say("Problem", "a whole number from %1 to %2")(minimum, maximum));
    return std::nullopt;
}

std::optional<std::uint8_t> JsonObjectReader::octetNumber(std::string_view key, int maximum) {
    return number(key, 0, maximum).transform(octet<int>);
}

std::optional<std::string> JsonObjectReader::text(std::string_view key) {
    const json::value* value = find(key);
    if (value && value->is_string())
        return std::string(value->get_string());
    if (value)
        reportExpected(key, say("Problem", "text in quotes")());
    return std::nullopt;
}

std::optional<Bytes> JsonObjectReader::base64(std::string_view key) {
    auto digits = text(key);
    if (!digits)
        return std::nullopt;
    std::erase_if(*digits, [](char each) { return std::string_view(" \t\r\n").contains(each); });
    if (isBase64(*digits))
        return fromBase64(*digits);
    reportExpected(key, say("Problem", "base64")());
    return std::nullopt;
}

const json::array* JsonObjectReader::list(std::string_view key) {
    const json::value* value = find(key);
    if (value && !value->is_array())
        reportExpected(key, say("Problem", "a list in [ ]")());
    return value ? value->if_array() : nullptr;
}

std::optional<JsonObjectReader> JsonObjectReader::object(std::string_view key) {
    if (const json::value* value = find(key))
        return std::optional<JsonObjectReader>(std::in_place, *value, pathOf(key), m_problems);
    return std::nullopt;
}

bool JsonObjectReader::require(std::string_view key) {
    const bool present = find(key) != nullptr;
    if (!present && m_object)
        report(kMissingKey(key));
    return present;
}

void JsonObjectReader::ignoreRemainingKeys() {
    m_keysRead.assign(m_keysRead.size(), true);
}

void JsonObjectReader::report(Problem problem, std::string_view key) {
    if (m_problems.size() >= kMaxProblems &&
        (problem.severity != Severity::Error || m_problems.back().severity == Severity::Error))
        return;
    if (problem.place.file.empty())
        problem.place.key = pathOf(key);
    m_problems.push_back(std::move(problem));
}

void JsonObjectReader::reportExpected(std::string_view key, Phrase what) {
    report(kWrongValue(std::move(what)), key);
}

std::string JsonObjectReader::pathOf(std::string_view key) const {
    return m_path + (m_path.empty() || key.empty() ? "" : ".") + std::string(key);
}

void JsonObjectReader::reportUnknownWord(std::string_view key, const std::string& word,
                                         std::span<const std::string_view> known) {
    report(kUnknownWord(word, joined(known)), key);
}

}  // namespace ems
