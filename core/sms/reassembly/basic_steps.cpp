// The steps of assembly that concern basic objects and the two indicators.
#include "core/base/bytes/limits.h"
#include "core/content/melody/splitting.h"
#include "core/sms/ems/melody_check.h"
#include "core/sms/reassembly/assembly.h"

#include <algorithm>
#include <limits>
#include <map>

namespace ems {

namespace {

constexpr ProblemKind kPromptCountMismatch{
    "prompt-unmet", Severity::Warning, "9.2.3.24.10.1.10",
    sayN("Problem", "The user prompt announces %n object(s), but is followed by %1.")};

bool isAnnotation(const Element& element) {
    return std::holds_alternative<TextFormat>(element) || std::holds_alternative<Distribution>(element);
}

Media mediaOf(const BasicObject& element) {
    const auto frame = [&](std::size_t index) {
        const std::size_t size = packedSize(element.width, element.height, Depth::Mono);
        return unpackPixels(ByteSpan(element.data).subspan(index * size), element.width, element.height,
                            Depth::Mono);
    };
    static_assert(std::variant_size_v<Media> == 13, "Read a new kind here, if it has a basic element");
    switch (element.iei) {
    case Iei::PredefinedSound: return PredefinedSound{element.data[0]};
    case Iei::PredefinedAnimation: return PredefinedAnimation{element.data[0]};
    case Iei::UserSound: return Melody{std::string(asText(element.data))};
    case Iei::StandardWvg:
    case Iei::CharacterWvg: return Drawing{element.data};
    case Iei::LargeAnimation:
    case Iei::SmallAnimation: return Animation{.frames = {frame(0), frame(1), frame(2), frame(3)}};
    default: return Picture{frame(0)};
    }
}

/// One origin for what comes before the pixels, and one for them.
std::vector<ContentOrigin> originsOf(const BasicObject& element, const PartBits& place) {
    const std::size_t pixelBits = element.width > 0 ? element.data.size() * 8 : 0;
    const BitRange head{place.bits.bit, place.bits.bits - pixelBits};
    std::vector<ContentOrigin> origins{{ContentOrigin::Kind::Object, {}, {place.part, head}, {}}};
    if (pixelBits > 0)
        origins.push_back({ContentOrigin::Kind::Object,
                           {},
                           {place.part, {head.end(), pixelBits}},
                           PixelSource{{element.width, element.height, Depth::Mono}, 0, {0, pixelBits}}});
    return origins;
}

ObjectDataOrigin dataOriginOf(const BasicObject& element, const PartBits& place) {
    const std::size_t size = element.data.size();
    return {0, element.data, {{0, size, {place.part, {place.bits.end() - 8 * size, 8 * size}}}}};
}

std::optional<Media> joinStrips(std::span<FoundObject> strips) {
    const auto* first = std::get_if<Picture>(&strips.front().object.media);
    int width = 0;
    for (const FoundObject& strip : strips) {
        const auto* picture = std::get_if<Picture>(&strip.object.media);
        if (!first || !picture || picture->bitmap.height() != first->bitmap.height())
            return std::nullopt;
        width += picture->bitmap.width();
    }
    if (width > limits::kWidePictureSide)
        return std::nullopt;
    Bitmap whole(width, first->bitmap.height(), Depth::Mono);
    int left = 0;
    for (FoundObject& strip : strips) {
        const Bitmap& bitmap = std::get<Picture>(strip.object.media).bitmap;
        whole.paste(bitmap, left, 0);
        for (ContentOrigin& origin : strip.origins)
            if (origin.pixels)
                origin.pixels->left = left;
        left += bitmap.width();
    }
    return Picture{std::move(whole)};
}

std::optional<Media> joinMelodies(std::span<const FoundObject> pieces) {
    std::vector<std::string> texts;
    for (const FoundObject& piece : pieces) {
        const auto* sound = std::get_if<Melody>(&piece.object.media);
        if (!sound)
            return std::nullopt;
        texts.push_back(sound->imelody);
    }
    auto joined = melody::joinIMelodies(texts);
    return joined ? std::optional<Media>(Melody{std::move(*joined)}) : std::nullopt;
}

class BasicObjectFinder {
public:
    /// The extended objects must have been found.
    explicit BasicObjectFinder(AssemblyState& assembly)
        : m_assembly(assembly), m_extendedObjects(assembly.objects.size()) {}

    void run() {
        for (std::size_t part = 0; part < m_assembly.partCount(); ++part) {
            noteLoss(part);
            const std::vector<Element>& header = m_assembly.userData(part).header;
            for (std::size_t index = 0; index < header.size(); ++index) {
                if (const auto* object = std::get_if<BasicObject>(&header[index])) {
                    addObject(*object, part, index);
                } else if (const auto* prompt = std::get_if<UserPrompt>(&header[index])) {
                    closePrompt();
                    m_prompt = Prompt{prompt->objects, m_assembly.objects.size(),
                                      m_assembly.elementBits(part, index)};
                } else if (std::holds_alternative<Fragment>(header[index]) ||
                           std::holds_alternative<ReusedObject>(header[index])) {
                    promptExtended(part, index);
                } else if (isEms(ieiOf(header[index])) && !isAnnotation(header[index])) {
                    // An object of another kind ends the prompt, which must not apply to later objects.
                    closePrompt();
                }
            }
        }
        noteLoss(m_assembly.partCount());
        closePrompt();
    }

private:
    struct Prompt {
        std::size_t announced = 0;
        std::size_t first = 0;  ///< The index of its first object.
        PartBits place;
        bool interrupted = false;  ///< A part was lost, so the count is unreliable.
        std::size_t extended = 0;  ///< Its extended objects, which are not among prompted().
    };

    std::span<FoundObject> prompted() { return std::span(m_assembly.objects).subspan(m_prompt->first); }

    std::size_t promptedCount() { return prompted().size() + m_prompt->extended; }

    void noteLoss(std::size_t part) {
        if (m_prompt && m_assembly.lostBefore(part) > 0 && promptedCount() < m_prompt->announced)
            m_prompt->interrupted = true;
    }

    void addObject(const BasicObject& element, std::size_t part, std::size_t index) {
        const PartBits place = m_assembly.elementBits(part, index);
        FoundObject found{
            {mediaOf(element)}, m_assembly.characterAt(element.position, place), {part, index, 0}, {}};
        if (m_assembly.explain == Explain::Yes)
            found.origins = originsOf(element, place);
        if (m_assembly.explain == Explain::Yes && hasDataOrigin(found.object.media))
            found.data = {dataOriginOf(element, place)};
        if (m_prompt && !belongsToPrompt(found))
            closePrompt();
        found.object.prompt = m_prompt.has_value();
        m_assembly.objects.push_back(std::move(found));
    }

    /// Marks the extended objects that start in this element.
    void promptExtended(std::size_t part, std::size_t index) {
        if (!m_prompt || m_prompt->interrupted)
            return closePrompt();
        for (FoundObject& found : std::span(m_assembly.objects).first(m_extendedObjects)) {
            if (std::get<0>(found.arrival) == part && std::get<1>(found.arrival) == index &&
                promptedCount() < m_prompt->announced) {
                found.object.prompt = true;
                ++m_prompt->extended;
            }
        }
    }

    bool belongsToPrompt(const FoundObject& found) {
        const std::span<FoundObject> earlier = prompted();
        if (promptedCount() >= m_prompt->announced)
            return false;
        return !m_prompt->interrupted || (!earlier.empty() && earlier.back().character == found.character &&
                                          earlier.back().object.media.index() == found.object.media.index());
    }

    void closePrompt() {
        if (!m_prompt)
            return;
        const std::span<FoundObject> objects = prompted();
        const bool lacking = promptedCount() < m_prompt->announced;
        if (lacking && !m_prompt->interrupted)
            m_assembly.report(kPromptCountMismatch(m_prompt->announced, promptedCount()), m_prompt->place);
        if (!objects.empty()) {
            if (m_assembly.explain == Explain::Yes)
                objects.front().origins.push_back({ContentOrigin::Kind::Object, {}, m_prompt->place, {}});
            objects.front().object.damaged = lacking && m_prompt->interrupted;
            joinPieces(objects);
        }
        m_prompt.reset();
    }

    /// Pieces at one place under one prompt are one object (9.2.3.24.10.1.10).
    void joinPieces(std::span<FoundObject> pieces) {
        FoundObject& first = pieces.front();
        const auto apart = [&](const FoundObject& piece) { return piece.character != first.character; };
        if (pieces.size() < 2 || std::ranges::any_of(pieces, apart))
            return;
        auto joined =
            std::holds_alternative<Melody>(first.object.media) ? joinMelodies(pieces) : joinStrips(pieces);
        if (!joined)
            return;
        first.object.media = std::move(*joined);
        for (const FoundObject& piece : pieces.subspan(1)) {
            first.origins.insert(first.origins.end(), piece.origins.begin(), piece.origins.end());
            first.data.insert(first.data.end(), piece.data.begin(), piece.data.end());
        }
        m_assembly.objects.resize(m_prompt->first + 1);
    }

    AssemblyState& m_assembly;
    std::size_t m_extendedObjects;
    std::optional<Prompt> m_prompt;
};

}  // namespace

void findBasicObjects(AssemblyState& assembly) {
    BasicObjectFinder(assembly).run();
}

void checkMelodies(AssemblyState& assembly) {
    for (const FoundObject& found : assembly.objects)
        if (auto fault = findMelodyProblem(found.object))
            assembly.report(std::move(*fault),
                            assembly.elementBits(std::get<0>(found.arrival), std::get<1>(found.arrival)));
}

void applyDistribution(AssemblyState& assembly) {
    // The indicator in force for each element. Concatenation and the like, which stand between the elements
    // of two segments, do not count.
    std::map<std::pair<std::size_t, std::size_t>, PartBits> restricted;
    PartBits indicator;
    std::size_t left = 0;
    constexpr std::size_t kToTheEnd = std::numeric_limits<std::size_t>::max();
    for (std::size_t part = 0; part < assembly.partCount(); ++part) {
        const std::vector<Element>& header = assembly.userData(part).header;
        // Each lost part held at least one of the elements that were counted.
        left -= std::min(left, assembly.lostBefore(part));
        for (std::size_t index = 0; index < header.size(); ++index) {
            if (const auto* distribution = std::get_if<Distribution>(&header[index])) {
                indicator = assembly.elementBits(part, index);
                left = distribution->elements == 0 ? kToTheEnd : distribution->elements;
                left = distribution->forward ? 0 : left;
            } else if (left > 0 && isEms(ieiOf(header[index]))) {
                restricted[{part, index}] = indicator;
                --left;
            }
        }
    }
    for (FoundObject& found : assembly.objects) {
        // A reuse shows the same object, so it has its indicators too.
        if (found.original) {
            found.object.forward = assembly.objects[*found.original].object.forward;
            found.object.prompt = found.object.prompt || assembly.objects[*found.original].object.prompt;
        }
        const auto entry = restricted.find({std::get<0>(found.arrival), std::get<1>(found.arrival)});
        if (entry == restricted.end())
            continue;
        found.object.forward = false;
        if (assembly.explain == Explain::Yes)
            found.origins.push_back({ContentOrigin::Kind::Object, {}, entry->second, {}});
    }
}

}  // namespace ems
