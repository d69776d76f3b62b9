#include "core/sms/nokia/conversion.h"

#include "core/base/text/strings.h"
#include "core/base/text/unicode.h"
#include "core/content/melody/imelody.h"
#include "core/content/midi/smf.h"
#include "core/content/midi/tune_conversion.h"
#include "core/sms/message/link.h"
#include "core/sms/nokia/forms.h"
#include "core/sms/nokia/ota_bitmap.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <utility>

namespace ems::nokia {

namespace {

constexpr ProblemKind kObjectConverted{"converted", Severity::Note, "", say("Smart", "“%1” becomes “%2”.")};
constexpr ProblemKind kBecomesText{"converted", Severity::Note, "", say("Smart", "“%1” becomes text.")};
constexpr ProblemKind kObjectLost{"not-converted", Severity::Warning, "",
                                  say("Smart", "“%1” is left out: %2.")};
constexpr ProblemKind kFeatureLost{"not-converted", Severity::Warning, "",
                                   say("Smart", "A Nokia message has no place for %1.")};
constexpr ProblemKind kKindLost{
    "not-converted", Severity::Warning, "",
    say("Smart", "“%1” becomes an ordinary message: EMS cannot have a handset put it to that use.")};

/// From 0 for white to 255 for black.
int darknessOf(Pixel pixel, Depth depth) {
    const std::uint32_t rgb = rgbOf(pixel, depth);
    return 255 - static_cast<int>((77 * (rgb >> 16) + 150 * (rgb >> 8 & 0xFF) + 29 * (rgb & 0xFF)) / 256);
}

/// The mean darkness of the pixels that the one at (x, y) of a smaller picture covers.
int meanDarkness(const Bitmap& bitmap, NokiaScreenSize size, int x, int y) {
    const int left = x * bitmap.width() / size.width;
    const int right = (x + 1) * bitmap.width() / size.width;
    const int top = y * bitmap.height() / size.height;
    const int bottom = (y + 1) * bitmap.height() / size.height;
    int sum = 0;
    for (int row = top; row < bottom; ++row)
        for (int column = left; column < right; ++column)
            sum += darknessOf(bitmap.at(column, row), bitmap.depth());
    return sum / ((right - left) * (bottom - top));
}

std::optional<Media> melodyOf(const Midi& sound, Problems& problems) {
    const auto song = midi::readSong(sound.file);
    const auto tune = song ? midi::songToTune(*song, {}, problems) : fail(song.error());
    return tune ? std::optional<Media>(Melody{melody::writeIMelody(*tune)}) : std::nullopt;
}

class NokiaConverter {
public:
    NokiaConverter(const Content& content, const std::optional<NokiaMessageInfo>& requested,
                   const MediaConverter& convertMedia)
        : m_original(content), m_content(content) {
        for (std::size_t index = 0; index < content.size(); ++index)
            if (roleOf(content[index]) == NokiaItemRole::Unsupported)
                replace(index, convertMedia);
        m_out.nokia = requested;
        if (const auto kind = requested ? requested->kind : kindForContent(m_content))
            m_format = &formatOf(*kind);
    }

    NokiaConversion run() && {
        for (std::size_t index = 0; index < m_content.size(); ++index) {
            if (const auto* run = std::get_if<TextRun>(&m_content[index]))
                addRun(*run);
            else if (const auto* link = mediaIf<Link>(m_content[index]))
                addLink(*link);
            else
                addObject(index);
            m_position += lengthOf(m_content[index]);
        }
        return std::move(m_out);
    }

private:
    void replace(std::size_t index, const MediaConverter& convertMedia) {
        Media& media = std::get<Object>(m_content[index]).media;
        const auto* sound = std::get_if<Midi>(&media);
        if (auto other = sound          ? melodyOf(*sound, m_midiNotes[index])
                         : convertMedia ? convertMedia(media)
                                        : std::nullopt)
            media = std::move(*other);
    }

    void note(Problem change) { m_out.changes.push_back(std::move(change).at({.position = m_position})); }

    void addRun(const TextRun& run) {
        if (m_format && m_format->text == PartRequirement::Forbidden) {
            if (!isBlank(run.text))
                note(kObjectLost(excerpt(toUtf8(run.text)), noPlace()));
            return;
        }
        if (!run.style.isPlain() && !std::exchange(m_lostStyles, true))
            note(kFeatureLost(say("Smart", "the styles of text")));
        std::u16string text = run.text;
        if (m_format && m_format->kind == NokiaKind::InternetSettings)
            std::ranges::replace_if(text, [](char16_t each) { return each == u'\n' || each == u'\r'; }, u' ');
        if (text != run.text)
            note(kFeatureLost(say("Smart", "line ends before Internet settings")));
        auto* first = m_out.content.size() > 1 ? std::get_if<TextRun>(&m_out.content.front()) : nullptr;
        if (first && !text.empty() && !std::exchange(m_joinedText, true))
            note(kFeatureLost(say("Smart", "a second text, which joins the first")));
        if (first)
            first->text += text;
        else
            appendText(m_out.content, text, {});
    }

    void addLink(const Link& link) {
        if (!m_format || m_format->text != PartRequirement::Forbidden)
            note(kBecomesText(describe(Media(link))));
        if (!objectsOf(link.title).empty())
            note(kFeatureLost(say("Smart", "a picture in the title of a link")));
        const std::u16string title = plainText(link.title);
        addRun({title.empty() ? link.url : title + u' ' + link.url, firstStyleOf(link)});
    }

    Phrase noPlace() const { return say("Smart", "the format “%1” has no place for it")(m_format->title); }

    void addObject(std::size_t index) {
        const Object& object = std::get<Object>(m_content[index]);
        const Media& original = std::get<Object>(m_original[index]).media;
        const NokiaItemRole role = roleOf(m_content[index]);
        if (!m_format && m_content.size() == 1 && std::holds_alternative<BinaryData>(original)) {
            m_out.content.emplace_back(object);
        } else if (role == NokiaItemRole::Unsupported) {
            note(kObjectLost(describe(original), say("Smart", "Nokia has nothing like it")));
        } else if (m_format->requirement(role) == PartRequirement::Forbidden) {
            note(kObjectLost(describe(original), noPlace()));
        } else if (!m_roles.insert(role).second) {
            note(kObjectLost(describe(original), say("Smart", "a Nokia message holds only one of its kind")));
        } else {
            for (const Problem& each : m_midiNotes[index])
                note(each);
            keep(object, original);
        }
    }

    void keep(const Object& object, const Media& original) {
        Media media = framesOf(object.media).empty() ? object.media : fitted(object.media);
        if (media.index() != original.index() || !std::ranges::equal(framesOf(media), framesOf(original)))
            note(kObjectConverted(describe(original), describe(media)));
        if (const auto* animation = std::get_if<Animation>(&original);
            animation && (animation->delayMs || animation->repeat > 0))
            note(kFeatureLost(say("Smart", "an animation's frame delay and repeat count")));
        if (object.prompt || !object.forward)
            note(kFeatureLost(say("Smart", "the user prompt or the ban on forwarding")));
        m_out.content.emplace_back(Object{.media = std::move(media), .damaged = object.damaged});
    }

    /// Some receivers support only the standard size, so a smaller picture is centred in that size.
    Media fitted(const Media& media) const {
        const auto frames = framesOf(media);
        const auto [width, height] = m_format->screen;
        const std::size_t count = std::min(frames.size(), kMaxOtaFrames);
        Animation animation;
        for (std::size_t index = 0; index < count; ++index) {
            const Bitmap mono = toMonochrome(frames[index * frames.size() / count], m_format->screen);
            animation.frames.push_back(
                mono.cropped((mono.width() - width) / 2, (mono.height() - height) / 2, width, height));
        }
        return count == 1 ? Media(Picture{animation.frames.front()}) : animation;
    }

    const Content& m_original;
    Content m_content;  ///< With unsupported objects converted.
    std::map<std::size_t, Problems> m_midiNotes;
    const NokiaFormat* m_format = nullptr;
    std::set<NokiaItemRole> m_roles;
    std::size_t m_position = 0;
    bool m_lostStyles = false;
    bool m_joinedText = false;
    NokiaConversion m_out;
};

void appendFieldsAsText(const NokiaMessageInfo& nokia, NokiaConversion& out) {
    for (const auto& [key, value] : nokia.fields) {
        const FormField* known = findField(nokia.kind, key);
        if (known && known->secret()) {
            out.changes.push_back(kObjectLost(key, say("Smart", "a password is not put into plain text")));
            continue;
        }
        const std::string_view lineEnd = out.content.empty() ? "" : "\n";
        appendText(out.content, fromUtf8(std::string(lineEnd).append(key).append(": ").append(value)), {});
    }
}

}  // namespace

Bitmap toMonochrome(const Bitmap& bitmap, NokiaScreenSize available) {
    NokiaScreenSize size{bitmap.width(), bitmap.height()};
    if (size.width > available.width)
        size = {available.width, std::max(size.height * available.width / size.width, 1)};
    if (size.height > available.height)
        size = {std::max(bitmap.width() * available.height / bitmap.height(), 1), available.height};
    // Greys and colours get an ordered dither. Line art does not, and keeps a thin line as it shrinks.
    constexpr std::array<int, 16> kBayer{0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};
    constexpr int kLineThreshold = 100;
    return generateBitmap(size.width, size.height, Depth::Mono, [&](int x, int y) {
        const int threshold =
            bitmap.depth() == Depth::Mono ? kLineThreshold : 16 * kBayer[y % 4 * 4 + x % 4] + 8;
        return octet(meanDarkness(bitmap, size, x, y) > threshold);
    });
}

NokiaConversion toNokia(const Content& content, const std::optional<NokiaMessageInfo>& requested,
                        const MediaConverter& convertMedia) {
    return NokiaConverter(content, requested, convertMedia).run();
}

NokiaConversion toEms(const Content& content, const std::optional<NokiaMessageInfo>& nokia) {
    NokiaConversion out{content, {}, {}};
    if (!nokia)
        return out;
    constexpr std::array kKindsWithEmsEquivalent{NokiaKind::PictureMessage, NokiaKind::VCard,
                                                 NokiaKind::VCalendar};
    if (std::ranges::find(kKindsWithEmsEquivalent, nokia->kind) == kKindsWithEmsEquivalent.end())
        out.changes.push_back(kKindLost(describe(*nokia)));
    if (!nokia->name.empty()) {
        out.content.insert(out.content.begin(), TextRun{fromUtf8(nokia->name), {}});
        out.changes.push_back(kBecomesText(nokia->name));
    }
    if (!nokia->fields.empty())
        out.changes.push_back(kBecomesText(formatOf(nokia->kind).title));
    appendFieldsAsText(*nokia, out);
    return out;
}

}  // namespace ems::nokia
