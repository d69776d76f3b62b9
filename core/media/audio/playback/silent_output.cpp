#include "core/media/audio/playback/output.h"

#include <chrono>
#include <optional>

namespace ems::audio {
namespace {

class SilentOutput : public AudioOutput {
public:
    bool isLost() override { return false; }

    std::int64_t freeFrames() override {
        const auto played = m_pausedAt.value_or(Clock::now()) - m_start;
        return framesIn(std::chrono::duration_cast<AudioTime>(played)) - m_writtenFrames;
    }

    std::int64_t write(std::span<const AudioFrame> frames) override {
        m_writtenFrames += std::ssize(frames);
        return std::ssize(frames);
    }

    std::int64_t latency() const override { return 0; }

    void setPaused(bool paused) override {
        const auto now = Clock::now();
        m_start += now - m_pausedAt.value_or(now);
        m_pausedAt = paused ? std::optional(now) : std::nullopt;
    }

    void setVolume(double /*volume*/) override {}

private:
    using Clock = std::chrono::steady_clock;

    Clock::time_point m_start = Clock::now();
    std::optional<Clock::time_point> m_pausedAt;
    std::int64_t m_writtenFrames = 0;
};

}  // namespace

std::unique_ptr<AudioOutput> openSilentOutput() {
    return std::make_unique<SilentOutput>();
}

}  // namespace ems::audio
