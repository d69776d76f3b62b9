#include "core/io/json/json_keys.h"

#include "core/platform/files/files.h"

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

JsonKeys::JsonKeys(const json::value& value, std::string path, Problems& problems)
    : m_object(value.if_object()), m_path(std::move(path)), m_problems(problems),
      m_asked(m_object ? m_object->size() : 0) {
    if (!m_object)
        expected({}, say("Problem", "an object in { }")());
}

JsonKeys::~JsonKeys() {
    for (std::size_t index = 0; index < m_asked.size(); ++index)
        if (!m_asked[index])
            report(kUnknownKey(std::string_view(m_object->begin()[index].key())));
}

const json::value* JsonKeys::find(std::string_view key) {
    for (std::size_t index = 0; index < m_asked.size(); ++index) {
        const json::key_value_pair& entry = m_object->begin()[index];
        if (names::sameWord(entry.key(), key)) {
            m_asked[index] = true;
            return entry.value().is_null() ? nullptr : &entry.value();
        }
    }
    return nullptr;
}

std::optional<bool> JsonKeys::flag(std::string_view key) {
    const json::value* value = find(key);
    if (value && value->is_bool())
        return value->get_bool();
    if (value)
        expected(key, say("Problem", "true or false")());
    return std::nullopt;
}

std::optional<int> JsonKeys::number(std::string_view key, int least, int most) {
    const json::value* value = find(key);
    if (!value)
        return std::nullopt;
    json::error_code error;
    const int number = value->to_number<int>(error);
    if (!error && number >= least && number <= most)
        return number;
    expected(key, say("Problem", "a whole number from %1 to %2")(least, most));
    return std::nullopt;
}

std::optional<std::uint8_t> JsonKeys::octetNumber(std::string_view key, int most) {
    const auto value = number(key, 0, most);
    return value ? std::optional(octet(*value)) : std::nullopt;
}

std::optional<std::string> JsonKeys::text(std::string_view key) {
    const json::value* value = find(key);
    if (value && value->is_string())
        return std::string(value->get_string());
    if (value)
        expected(key, say("Problem", "text in quotes")());
    return std::nullopt;
}

std::optional<Bytes> JsonKeys::base64(std::string_view key) {
    auto digits = text(key);
    if (!digits)
        return std::nullopt;
    std::erase_if(*digits, [](char each) { return std::string_view(" \t\r\n").contains(each); });
    const auto decoded = QByteArray::fromBase64Encoding(QByteArray::fromStdString(*digits),
                                                        QByteArray::AbortOnBase64DecodingErrors);
    if (decoded)
        return toBytes(asBytes(*decoded));
    expected(key, say("Problem", "base64")());
    return std::nullopt;
}

const json::array* JsonKeys::list(std::string_view key) {
    const json::value* value = find(key);
    if (value && !value->is_array())
        expected(key, say("Problem", "a list in [ ]")());
    return value ? value->if_array() : nullptr;
}

std::optional<JsonKeys> JsonKeys::object(std::string_view key) {
    if (const json::value* value = find(key))
        return std::optional<JsonKeys>(std::in_place, *value, pathOf(key), m_problems);
    return std::nullopt;
}

bool JsonKeys::require(std::string_view key) {
    const bool present = find(key) != nullptr;
    if (!present && m_object)
        report(kMissingKey(key));
    return present;
}

void JsonKeys::ignoreRest() {
    m_asked.assign(m_asked.size(), true);
}

void JsonKeys::report(Problem problem, std::string_view key) {
    if (m_problems.size() >= kMostProblems &&
        (problem.severity != Severity::Error || m_problems.back().severity == Severity::Error))
        return;
    if (problem.place.file.empty())
        problem.place.key = pathOf(key);
    m_problems.push_back(std::move(problem));
}

void JsonKeys::expected(std::string_view key, Phrase what) {
    report(kWrongValue(std::move(what)), key);
}

std::string JsonKeys::pathOf(std::string_view key) const {
    return m_path + (m_path.empty() || key.empty() ? "" : ".") + std::string(key);
}

void JsonKeys::reportUnknownWord(std::string_view key, const std::string& word,
                                 std::span<const std::string_view> known) {
    report(kUnknownWord(word, names::listOf(known)), key);
}

std::string toBase64(ByteSpan bytes) {
    return toByteArray(bytes).toBase64().toStdString();
}

}  // namespace ems
