#pragma once

#include "core/base/text/strings.h"
#include "core/media/imaging/convert.h"
#include "core/sms/message/message.h"
#include "core/sms/tpdu/wrapping.h"

#include <array>
#include <span>

/// The words that documents and the command line use, each list in the order of its enum.
namespace ems::names {

template <typename Enum>
struct EnumNames {
    std::span<const std::string_view> words;

    std::string_view operator()(Enum value) const { return words[static_cast<std::size_t>(value)]; }

    /// In any letter case.
    std::optional<Enum> find(std::string_view word) const {
        for (std::size_t index = 0; index < words.size(); ++index)
            if (!words[index].empty() && equalsIgnoringCase(words[index], word))
                return static_cast<Enum>(index);
        return std::nullopt;
    }
};

template <typename... Words>
constexpr std::array<std::string_view, sizeof...(Words)> wordList(Words... words) {
    return {words...};
}

constexpr auto kAlignmentWords = wordList("left", "center", "right", "default");
constexpr auto kSizeWords = wordList("normal", "large", "small");
constexpr auto kColorWords =
    wordList("black", "dark-gray", "dark-red", "dark-yellow", "dark-green", "dark-cyan", "dark-blue",
             "dark-magenta", "gray", "white", "bright-red", "bright-yellow", "bright-green", "bright-cyan",
             "bright-blue", "bright-magenta");
constexpr auto kDepthWords = wordList("", "mono", "gray", "", "", "", "color");
constexpr auto kDitherWords = wordList("none", "ordered", "diffusion");
constexpr auto kCodingWords = wordList("auto", "basic", "extended");
constexpr auto kPduTypeWords = wordList("submit", "deliver", "status-report", "command", "submit-report",
                                        "deliver-report", "broadcast", "ussd");
constexpr auto kAlphabetWords = wordList("gsm7", "8bit", "ucs2");
constexpr auto kAlphabetChoiceWords = wordList("auto", "national", "gsm7", "ucs2", "8bit");
constexpr auto kSmppAlphabetWords = wordList("gsm7", "packed", "latin1");
constexpr auto kWaitingWords = wordList("voicemail", "fax", "email", "other");
constexpr auto kSeverityWords = wordList("note", "warning", "error");

constexpr EnumNames<TextAlignment> kAlignment{kAlignmentWords};
constexpr EnumNames<FontSize> kSize{kSizeWords};
constexpr EnumNames<TextColor> kColor{kColorWords};
constexpr EnumNames<Depth> kDepth{kDepthWords};
constexpr EnumNames<imaging::Dither> kDither{kDitherWords};
constexpr EnumNames<CodingPreference> kCoding{kCodingWords};
constexpr EnumNames<PduType> kPduType{kPduTypeWords};
constexpr EnumNames<Alphabet> kAlphabet{kAlphabetWords};
constexpr EnumNames<AlphabetChoice> kAlphabetChoice{kAlphabetChoiceWords};
constexpr EnumNames<SmppAlphabet> kSmppAlphabet{kSmppAlphabetWords};
constexpr EnumNames<Severity> kSeverity{kSeverityWords};

/// The names of profiles(), in their order.
EnumNames<std::size_t> profileIndex();

}  // namespace ems::names
