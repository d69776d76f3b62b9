#include "core/media/adapt/draft.h"

#include "core/analysis/handsets/handset_simulation.h"
#include "core/sms/message/link.h"

#include <algorithm>

namespace ems {

namespace {

/// Side by side and centred. Some receivers take only the standard size, so it always has that of `canvas`.
Picture sharedPicture(std::span<const Bitmap> pictures, QSize canvas) {
    constexpr int kWidestGap = 6;
    const auto count = static_cast<int>(pictures.size());
    int width = 0;
    for (const Bitmap& each : pictures)
        width += each.width();
    const int gap = std::clamp((canvas.width() - width) / (count + 1), kGapBetweenPictures, kWidestGap);
    width += gap * (count - 1);
    Bitmap shared(canvas.width(), canvas.height(), Depth::Mono);
    int left = (canvas.width() - width) / 2;
    for (const Bitmap& each : pictures) {
        shared.paste(each, left, (canvas.height() - each.height()) / 2);
        left += each.width() + gap;
    }
    return {shared};
}

class DraftWriter {
public:
    DraftWriter(const Content& master, const AdaptDraft& draft) : m_master(master), m_draft(draft) {}

    Content write(AdaptedPositions& positions) && {
        auto chosen = m_draft.objects.begin();
        std::size_t position = 0;
        for (const ContentItem& item : m_master) {
            const std::size_t start = m_length;
            if (const auto* run = std::get_if<TextRun>(&item))
                addText(*run);
            else
                addCandidate(*chosen++, item);
            if (std::holds_alternative<Object>(item) || m_length - start != lengthOf(item))
                positions.replace({position, position + lengthOf(item)}, {start, m_length});
            position += lengthOf(item);
        }
        if (!m_shared.empty())
            m_content.emplace_back(Object{sharedPicture(m_shared, m_draft.route.target.canvas)});
        return std::move(m_content);
    }

private:
    TextStyle kept(const TextStyle& style) const {
        return keptStyle(style, m_draft.route.target.profile(), m_draft.styles);
    }

    void addText(const TextRun& run) {
        if (run.text.empty() || !m_draft.route.accepts({run}))
            return;
        appendText(m_content, run.text, kept(run.style));
        m_length += run.text.size();
        m_lineStyle = {.align = run.style.align};
        m_atLineStart = run.text.ends_with(u'\n');
    }

    void addObject(Object object) {
        if (const auto* picture = std::get_if<Picture>(&object.media); picture && m_draft.route.format) {
            m_shared.push_back(picture->bitmap);
            return;
        }
        if (auto* link = std::get_if<Link>(&object.media))
            restyle(*link, [this](TextStyle& style) { style = kept(style); });
        if (object.align && kept({.align = *object.align}).align != object.align)
            object.align.reset();
        m_content.emplace_back(std::move(object));
        ++m_length;
        m_atLineStart = false;
    }

    /// A card that goes as text takes lines of its own.
    void addCandidate(const AdaptCandidate& candidate, const ContentItem& item) {
        const bool ownLines = candidate.method == AdaptMethod::Text && !mediaIf<Link>(item);
        if (ownLines && !m_atLineStart)
            addText({u"\n", m_lineStyle});
        for (const ContentItem& each : withoutMasterData(candidate.content)) {
            if (const auto* run = std::get_if<TextRun>(&each))
                addText(*run);
            else
                addObject(std::get<Object>(each));
        }
        const auto* next = &item == &m_master.back() ? nullptr : std::get_if<TextRun>(&item + 1);
        if (ownLines && next && !next->text.starts_with(u'\n'))
            addText({u"\n", m_lineStyle});
    }

    const Content& m_master;
    const AdaptDraft& m_draft;
    Content m_content;
    std::size_t m_length = 0;
    std::vector<Bitmap> m_shared;
    TextStyle m_lineStyle;
    bool m_atLineStart = true;
};

}  // namespace

bool AdaptRoute::accepts(const Content& content) const {
    return !format || std::ranges::none_of(content, [this](const ContentItem& item) {
        return !mediaIf<BinaryData>(item) &&
               format->requirement(nokia::roleOf(item)) == nokia::PartRequirement::Forbidden;
    });
}

TextStyle keptStyle(TextStyle style, const TargetProfile& profile, KeptStyles kept) {
    style = shownStyle(handsetOf(profile), style);
    return kept == KeptStyles::All         ? style
           : kept == KeptStyles::Alignment ? TextStyle{.align = style.align}
                                           : TextStyle{};
}

Message messageOf(const Message& master, const AdaptDraft& draft, AdaptedPositions* positions) {
    AdaptedPositions unused;
    return {master.envelope, draft.route.target.options,
            DraftWriter(master.content, draft).write(positions ? *positions : unused)};
}

}  // namespace ems
