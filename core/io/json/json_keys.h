#pragma once

#include "core/io/json/names.h"

#include <boost/json/value.hpp>

namespace ems {

namespace json = boost::json;

/// Reads the keys of one JSON object. A wrong value is a problem that names its path, and reads as absent.
/// Keys that were never asked for are reported when the reader ends.
class JsonKeys {
public:
    /// Past this many, only a first error is added.
    static constexpr std::size_t kMostProblems = 1000;

    JsonKeys(const json::value& value, std::string path, Problems& problems);
    JsonKeys(const JsonKeys&) = delete;
    JsonKeys& operator=(const JsonKeys&) = delete;
    ~JsonKeys();

    /// Null for a key that is absent or null.
    const json::value* find(std::string_view key);

    std::optional<bool> flag(std::string_view key);
    std::optional<int> number(std::string_view key, int least, int most);
    std::optional<std::uint8_t> octetNumber(std::string_view key, int most = 255);
    std::optional<std::string> text(std::string_view key);
    std::optional<Bytes> base64(std::string_view key);
    const json::array* list(std::string_view key);

    /// The keys of an object within this one; none when it is absent.
    std::optional<JsonKeys> object(std::string_view key);

    template <typename Enum>
    std::optional<Enum> word(std::string_view key, names::Vocabulary<Enum> vocabulary) {
        const auto given = text(key);
        const auto known = given ? vocabulary.find(*given) : std::nullopt;
        if (given && !known)
            reportUnknownWord(key, *given, vocabulary.words);
        return known;
    }

    /// Reports the key if it is absent.
    bool require(std::string_view key);

    /// Warns of no further key, where the object as a whole is already at fault.
    void ignoreRest();

    void report(Problem problem, std::string_view key = {});
    void expected(std::string_view key, Phrase what);
    std::string pathOf(std::string_view key) const;
    Problems& problems() { return m_problems; }

private:
    void reportUnknownWord(std::string_view key, const std::string& word,
                           std::span<const std::string_view> known);

    const json::object* m_object;
    std::string m_path;
    Problems& m_problems;
    std::vector<bool> m_asked;
};

std::string toBase64(ByteSpan bytes);

/// Sets a key unless its value is the default.
template <typename Value>
void putUnless(json::object& object, std::string_view key, const Value& value, const Value& usual = {}) {
    if (value != usual)
        object[key] = value;
}

}  // namespace ems
