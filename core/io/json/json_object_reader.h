#pragma once

#include "core/io/json/names.h"

#include <boost/json/value.hpp>

namespace ems {

namespace json = boost::json;

/// Reads the keys of one JSON object. An invalid value is reported with its path, and treated as absent. The
/// destructor reports the keys that were never read.
class JsonObjectReader {
public:
    /// Past this many, only a first error is added.
    static constexpr std::size_t kMaxProblems = 1000;

    JsonObjectReader(const json::value& value, std::string path, Problems& problems);
    JsonObjectReader(const JsonObjectReader&) = delete;
    JsonObjectReader& operator=(const JsonObjectReader&) = delete;
    ~JsonObjectReader();

    /// Null for a key that is absent or null.
    const json::value* find(std::string_view key);

    std::optional<bool> flag(std::string_view key);
    std::optional<int> number(std::string_view key, int minimum, int maximum);
    std::optional<std::uint8_t> octetNumber(std::string_view key, int maximum = 255);
    std::optional<std::string> text(std::string_view key);
    std::optional<Bytes> base64(std::string_view key);
    const json::array* list(std::string_view key);

    /// The keys of an object within this one; none when it is absent.
    std::optional<JsonObjectReader> object(std::string_view key);

    template <typename Enum>
    std::optional<Enum> enumValue(std::string_view key, names::EnumNames<Enum> enumNames) {
        const auto given = text(key);
        const auto known = given ? enumNames.find(*given) : std::nullopt;
        if (given && !known)
            reportUnknownWord(key, *given, enumNames.words);
        return known;
    }

    /// Reports the key if it is absent.
    bool require(std::string_view key);

    /// Suppresses the warnings about unknown keys, for an object that already has an error.
    void ignoreRemainingKeys();

    void report(Problem problem, std::string_view key = {});
    void reportExpected(std::string_view key, Phrase what);
    std::string pathOf(std::string_view key) const;
    Problems& problems() { return m_problems; }

private:
    void reportUnknownWord(std::string_view key, const std::string& word,
                           std::span<const std::string_view> known);

    const json::object* m_object;
    std::string m_path;
    Problems& m_problems;
    std::vector<bool> m_keysRead;
};

}  // namespace ems
