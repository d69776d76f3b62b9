#include "core/document/advice/advice.h"

#include "core/base/text/strings.h"
#include "core/base/text/unicode.h"
#include "core/document/advice/special_characters.h"
#include "core/sms/planner/plan_cache.h"

#include <algorithm>
#include <ranges>

namespace ems {

namespace {

/// Advice to cut more than half a segment of text would not be useful.
constexpr std::size_t kMaxCharactersToCut = 80;

/// A message with the last `count` characters of its text removed (or all, if it has fewer), and their
/// positions.
struct TruncatedMessage {
    Message message;
    std::size_t count = 0;
    std::vector<AdvicePlace> places;
};

TruncatedMessage truncateText(Message message, std::size_t count) {
    TruncatedMessage result{std::move(message)};
    std::size_t position = lengthOf(result.message.content);
    for (ContentItem& item : result.message.content | std::views::reverse) {
        const std::size_t end = position;
        position -= lengthOf(item);
        auto* run = std::get_if<TextRun>(&item);
        if (!run || run->text.empty() || result.count == count)
            continue;
        const std::u16string whole = run->text;
        for (std::u16string& text = run->text; !text.empty() && result.count < count; ++result.count)
            text.resize(text.size() - (text.size() > 1 ? unitsAt(text, text.size() - 2) : 1));
        result.places.insert(result.places.begin(),
                             {{position + run->text.size(), end},
                              say("Advice", "“%1”")(excerpt(toUtf8(whole.substr(run->text.size()))))});
    }
    return result;
}

void pinToBasic(Object& object) {
    auto* link = std::get_if<Link>(&object.media);
    if (!link) {
        object.coding = CodingPreference::Basic;
        return;
    }
    for (ContentItem& item : link->title)
        if (auto* inner = std::get_if<Object>(&item))
            pinToBasic(*inner);
}

class AdviceBuilder {
public:
    AdviceBuilder(const Message& message, PlanCache& cache, const Bearer& bearer)
        : m_message(message), m_cache(cache), m_bearer(bearer), m_segments(count(message)) {}

    std::vector<Advice> run() && {
        adviseOnCharacters();
        if (m_segments > 1) {
            adviseOnTables();
            adviseOnDefaultFormat();
            adviseOnLength();
        }
        if (m_segments != 1)
            adviseOnCompression();
        if (m_segments)
            adviseOnBasicCoding(*m_segments);
        std::ranges::stable_sort(m_advice, std::greater(), &Advice::saving);
        return std::move(m_advice);
    }

private:
    std::optional<std::size_t> count(const Message& message) {
        return countSegments(message, m_cache, m_bearer);
    }

    /// Returns the segments saved: nothing if the change does not help, and 0 if it makes the message
    /// sendable.
    std::optional<std::size_t> savingOf(const Message& changed) {
        const auto segments = count(changed);
        if (!segments || (m_segments && segments >= m_segments))
            return std::nullopt;
        return m_segments.value_or(*segments) - *segments;
    }

    void add(Advice advice) {
        if (advice.saving > 0)
            advice.text =
                sayN("Advice", "%1 That would save %n segment(s).")(advice.saving, std::move(advice.text));
        m_advice.push_back(std::move(advice));
    }

    /// Builds the advice to replace the characters that `find` returns. The caller sets its text.
    Advice makeReplacementAdvice(std::string_view id, SourceText action, SpecialCharacterFinder find) const {
        Advice advice{.id = id, .changedMessage = m_message, .action = action};
        advice.places = replaceSpecialCharacters(advice.changedMessage->content, find);
        return advice;
    }

    void adviseOnCharacters() {
        Advice punctuation =
            makeReplacementAdvice("plain-punctuation", say("Advice", "Replace"), findTypographicPunctuation);
        Advice invisible =
            makeReplacementAdvice("invisible-characters", say("Advice", "Remove"), findInvisibleCharacters);
        const std::size_t typographicCount = punctuation.places.size();
        const std::size_t invisibleCount = invisible.places.size();
        const auto plainSaving = typographicCount > 0 ? savingOf(*punctuation.changedMessage) : std::nullopt;
        const auto visibleSaving = invisibleCount > 0 ? savingOf(*invisible.changedMessage) : std::nullopt;
        if (plainSaving) {
            punctuation.saving = *plainSaving;
            punctuation.text =
                sayN("Advice", "Plain quotes, dashes and spaces could replace %n typographic character(s).")(
                    typographicCount);
            add(std::move(punctuation));
        }
        if (invisibleCount > 0) {
            invisible.saving = visibleSaving.value_or(0);
            invisible.text = sayN("Advice", "The text has %n invisible character(s) that could be removed.")(
                invisibleCount);
            add(std::move(invisible));
        }
        if (typographicCount == 0 || invisibleCount == 0)
            return;
        // Either kind alone keeps the text in UCS-2.
        Advice both = makeReplacementAdvice("plain-characters", say("Advice", "Replace and remove"),
                                            findAllSpecialCharacters);
        if (const auto saving = savingOf(*both.changedMessage);
            saving > std::max(plainSaving, visibleSaving)) {
            both.saving = saving.value_or(0);
            both.text =
                sayN("Advice", "The text could do without its %n typographic and invisible character(s).")(
                    both.places.size());
            add(std::move(both));
        }
    }

    void adviseOnTables() {
        if (m_message.options.alphabet != AlphabetChoice::Auto)
            return;
        Message changed = m_message;
        changed.options.alphabet = AlphabetChoice::National;
        const auto saving = savingOf(changed);
        if (!saving)
            return;
        const ShiftTables tables = layOut(changed, m_bearer, m_cache).codec.tables();
        Phrase text = say(
            "Advice",
            "The text could go in the national table for %1, but a handset without it shows wrong letters.")(
            languageName(tables.locking != 0 ? tables.locking : tables.single));
        add({"national-tables",
             std::move(text),
             *saving,
             {},
             std::move(changed),
             say("Advice", "Use national tables")});
    }

    void adviseOnCompression() {
        if (m_message.options.compress)
            return;
        Message changed = m_message;
        changed.options.compress = true;
        if (const auto saving = savingOf(changed))
            add({"compression",
                 say("Advice", "The objects could be compressed.")(),
                 *saving,
                 {},
                 std::move(changed),
                 say("Advice", "Allow compression")});
    }

    void adviseOnDefaultFormat() {
        const auto isStyled = [](const ContentItem& item) {
            const auto* run = std::get_if<TextRun>(&item);
            return run && !run->style.isPlain();
        };
        if (m_message.options.defaultFormat || std::ranges::none_of(m_message.content, isStyled))
            return;
        Message changed = m_message;
        changed.options.defaultFormat = true;
        if (const auto saving = savingOf(changed))
            add({"default-format",
                 say("Advice", "The most used style could be sent once, as a default format, but a handset "
                               "of Release 4 may not apply it.")(),
                 *saving,
                 {},
                 std::move(changed),
                 say("Advice", "Use a default format")});
    }

    /// Offers the other way where objects were made extended only to save segments.
    void adviseOnBasicCoding(std::size_t segments) {
        if (objectsOf(m_message.content).empty())
            return;
        Advice advice{
            .id = "basic-coding", .changedMessage = m_message, .action = say("Advice", "Send as basic EMS")};
        Content& content = advice.changedMessage->content;
        for (const CodingChoice& choice : layOut(m_message, m_bearer, m_cache).choices) {
            if (!choice.extendedToSave)
                continue;
            auto& object = std::get<Object>(content[itemAt(content, choice.position).value_or(0)]);
            pinToBasic(object);
            advice.places.push_back({{choice.position, choice.position + 1}, describe(object.media)});
        }
        const auto basic = advice.places.empty() ? std::nullopt : count(*advice.changedMessage);
        if (!basic || *basic > segmentLimit(m_message.options, m_bearer))
            return;
        advice.text =
            sayN("Advice", "To save room, %n object(s) are sent as extended objects, which no known handset "
                           "shows. In basic EMS the message takes %1 segments, not %2.")(advice.places.size(),
                                                                                         *basic, segments);
        m_advice.push_back(std::move(advice));
    }

    /// Binary search for a number of characters whose removal saves a segment while one fewer does not.
    void adviseOnLength() {
        TruncatedMessage enough = truncateText(m_message, kMaxCharactersToCut);
        auto saving = enough.count > 0 ? savingOf(enough.message) : std::nullopt;
        if (!saving)
            return;
        for (std::size_t tooFew = 0; tooFew + 1 < enough.count;) {
            TruncatedMessage middle = truncateText(m_message, (tooFew + enough.count) / 2);
            if (const auto saved = savingOf(middle.message)) {
                enough = std::move(middle);
                saving = saved;
            } else {
                tooFew = middle.count;
            }
        }
        const std::size_t segments = saving.value_or(1);
        m_advice.push_back(
            {"fewer-characters",
             segments == 1
                 ? sayN("Advice", "%n character(s) fewer would save a segment.")(enough.count)
                 : sayN("Advice",
                        "Without its last %n character(s) the message would be %1 segments shorter.")(
                       enough.count, segments),
             segments, std::move(enough.places)});
    }

    const Message& m_message;
    PlanCache& m_cache;
    const Bearer& m_bearer;
    std::optional<std::size_t> m_segments;
    std::vector<Advice> m_advice;
};

}  // namespace

std::vector<Advice> adviceFor(const Message& message, PlanCache& cache, const Bearer& bearer) {
    // The formats of Smart Messaging, and a chain of e-mail, leave none of these choices.
    if (message.envelope.nokia || message.envelope.emailChain ||
        (message.options.profile->nokiaMessaging && !objectsOf(message.content).empty()))
        return {};
    return AdviceBuilder(message, cache, bearer).run();
}

std::vector<Advice> adviceFor(const Message& message) {
    PlanCache cache;
    return adviceFor(message, cache, bearerOf(message.envelope));
}

}  // namespace ems
