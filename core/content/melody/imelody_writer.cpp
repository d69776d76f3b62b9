#include "core/content/melody/imelody.h"
#include "core/content/melody/spelling.h"

namespace ems::melody {
namespace {

std::string withFolds(std::string_view line) {
    constexpr std::size_t kLineOctets = 75;
    std::string text(line.substr(0, kLineOctets));
    for (std::size_t at = kLineOctets; at < line.size(); at += kLineOctets - 1)
        text.append("\r\n ").append(line.substr(at, kLineOctets - 1));
    return text;
}

}  // namespace

std::string writeIMelody(const Tune& tune) {
    const Tune simple = simplified(tune);
    return spellHeader(simple).append(spellMelodyLine(simple)).append(kFooter);
}

std::string writeIMelodyInFull(const Tune& tune) {
    return spellHeader(tune).append(withFolds(spellMelodyLine(tune))).append(kFooter);
}

}  // namespace ems::melody
