#include "core/content/melody/performance.h"

#include "core/base/bytes/limits.h"
#include "core/content/melody/scanner.h"

namespace ems::melody {
namespace {

class Performer {
public:
    explicit Performer(const Tune& tune) : m_tune(tune), m_volume(tune.volume) {}

    /// Returns false if the element limit would be exceeded.
    bool play(const MelodyBlock& block, int passes) {
        m_items += std::max<std::size_t>(block.items.size(), 1) * passes;
        if (m_items > limits::kExpandedElements)
            return false;
        for (int pass = 0; pass < passes; ++pass) {
            for (const MelodyItem& item : block.items)
                play(item);
            if (block.repeat && block.repeat->step)
                m_volume = steppedVolume(m_volume, *block.repeat->step);
        }
        return true;
    }

    /// The volume changes in only one direction from pass to pass, so it soon becomes constant.
    bool playUntilVolumeIsStable(const MelodyBlock& block) {
        PerformanceLoop last;
        for (int before = -1; before != m_volume;) {
            before = m_volume;
            last = {m_performance.events.size(), m_performance.length};
            if (!play(block, 1))
                return false;
        }
        if (m_performance.length > last.start)
            m_performance.loop = last;
        return true;
    }

    Performance finish() { return std::move(m_performance); }

private:
    /// Times are computed from the total tick count, so that rounding errors do not accumulate.
    void play(const MelodyItem& item) {
        const PerformanceTime start = m_performance.length;
        m_ticks += ticksOf(item.command);
        m_performance.length = PerformanceTime(std::chrono::minutes(m_ticks)) / (m_tune.beat * kTicksPerBeat);
        m_volume = volumeAfter(item.command, m_volume);
        if (const auto* note = std::get_if<Note>(&item.command)) {
            const PerformanceTime length = audibleLength(m_performance.length - start, m_tune.style);
            m_performance.events.push_back({start, Tone{note->key, m_volume, length}, item.source});
        } else if (const auto* change = std::get_if<DeviceSwitch>(&item.command)) {
            m_performance.events.push_back({start, *change, item.source});
        }
    }

    const Tune& m_tune;
    int m_volume;
    std::int64_t m_ticks = 0;
    std::size_t m_items = 0;
    Performance m_performance;
};

}  // namespace

Result<Performance> perform(const Tune& tune, std::optional<int> endlessPasses) {
    Performer performer(tune);
    for (const MelodyBlock& block : tune.blocks) {
        const std::optional<int> passes = block.endless() ? endlessPasses : block.passes();
        if (!(passes ? performer.play(block, *passes) : performer.playUntilVolumeIsStable(block)))
            return fail(tooManyNotes());
        if (block.endless())
            break;
    }
    return performer.finish();
}

PerformanceTime audibleLength(PerformanceTime length, MelodyStyle style) {
    if (style == MelodyStyle::Continuous)
        return length;
    return style == MelodyStyle::Natural ? length * 20 / 21 : length / 2;
}

}  // namespace ems::melody
