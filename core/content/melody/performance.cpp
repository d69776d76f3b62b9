#include "core/content/melody/performance.h"

#include "core/base/bytes/limits.h"
#include "core/content/melody/scanner.h"

namespace ems::melody {
namespace {

/// Sound stands to silence as 20:1, without a gap, or as 1:1.
Time soundingPart(Time length, Style style) {
    switch (style) {
    case Style::Natural: return length * 20 / 21;
    case Style::Staccato: return length / 2;
    case Style::Continuous: break;
    }
    return length;
}

class Performer {
public:
    explicit Performer(const Tune& tune) : m_tune(tune), m_volume(tune.volume) {}

    /// False when that would pass the limit.
    bool play(const Block& block, int passes) {
        m_items += std::max<std::size_t>(block.items.size(), 1) * passes;
        if (m_items > limits::kExpandedElements)
            return false;
        for (int pass = 0; pass < passes; ++pass) {
            for (const Item& item : block.items)
                play(item);
            if (block.repeat && block.repeat->step)
                m_volume = stepped(m_volume, *block.repeat->step);
        }
        return true;
    }

    /// From pass to pass the volume moves one way only, so it soon settles.
    bool playUntilSettled(const Block& block) {
        Loop last;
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
    /// Times come from the count of ticks, so that rounding does not add up.
    void play(const Item& item) {
        const Time start = m_performance.length;
        m_ticks += ticksOf(item.command);
        m_performance.length = Time(std::chrono::minutes(m_ticks)) / (m_tune.beat * kTicksPerBeat);
        m_volume = volumeAfter(item.command, m_volume);
        if (const auto* note = std::get_if<Note>(&item.command)) {
            const Time length = soundingPart(m_performance.length - start, m_tune.style);
            m_performance.events.push_back({start, Tone{note->key, m_volume, length}, item.source});
        } else if (const auto* change = std::get_if<Switch>(&item.command)) {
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
    for (const Block& block : tune.blocks) {
        if (block.endless()) {
            if (!(endlessPasses ? performer.play(block, *endlessPasses) : performer.playUntilSettled(block)))
                return fail(tooManyNotes());
            break;
        }
        if (!performer.play(block, block.passes()))
            return fail(tooManyNotes());
    }
    return performer.finish();
}

}  // namespace ems::melody
