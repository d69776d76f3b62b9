// The audio device, through the client library of PulseAudio, which PipeWire also serves. Each sound makes a
// connection of its own. Qt Multimedia keeps one for the whole process, and gives up on it for good when the
// server is away for a few seconds.
#include "core/media/audio/playback/output.h"

#include <QDeadlineTimer>

#include <pulse/pulseaudio.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

namespace ems::audio {
namespace {

/// Long enough for a busy machine, short enough for the volume to follow its slider.
constexpr AudioTime kDeviceBuffer = std::chrono::milliseconds(120);

constexpr std::chrono::seconds kTimeToConnect{3};
constexpr std::int64_t kFrameBytes = sizeof(AudioFrame);
constexpr pa_sample_spec kSampleFormat{PA_SAMPLE_S16NE, kSampleRate, 2};
constexpr std::uint32_t kServerDefault = std::numeric_limits<std::uint32_t>::max();

struct PulseDeleter {
    void operator()(pa_mainloop* loop) const { pa_mainloop_free(loop); }
    void operator()(pa_stream* stream) const { pa_stream_unref(stream); }

    /// Disconnecting also ends the stream, and drops what it has not played.
    void operator()(pa_context* context) const {
        pa_context_disconnect(context);
        pa_context_unref(context);
    }
};

/// Only open() waits for the server, so a server that hangs cannot hold up the audio thread.
class PulseOutput : public AudioOutput {
public:
    bool open() {
        const QDeadlineTimer deadline(kTimeToConnect);
        return connectToServer(deadline) && openStream(deadline);
    }

    bool isLost() override {
        exchangeMessages();
        return pa_stream_get_state(m_stream.get()) != PA_STREAM_READY;
    }

    std::int64_t freeFrames() override {
        return isLost() ? 0
                        : static_cast<std::int64_t>(pa_stream_writable_size(m_stream.get())) / kFrameBytes;
    }

    /// The samples are scaled here, since the stream's own volume belongs to the user's mixer.
    std::int64_t write(std::span<const AudioFrame> frames) override {
        const auto scale = [this](std::int16_t sample) {
            return static_cast<std::int16_t>(std::lrint(sample * m_gain));
        };
        m_scaled.clear();
        for (const auto& [left, right] : frames)
            m_scaled.push_back({scale(left), scale(right)});
        const bool written = pa_stream_write(m_stream.get(), m_scaled.data(), frames.size_bytes(), nullptr, 0,
                                             PA_SEEK_RELATIVE) == 0;
        exchangeMessages();
        return written ? std::ssize(frames) : 0;
    }

    std::int64_t latency() const override {
        pa_usec_t reported = 0;
        pa_stream_get_latency(m_stream.get(), &reported, nullptr);
        const auto time = std::chrono::duration_cast<AudioTime>(std::chrono::microseconds(reported));
        return framesIn(std::max(time, kDeviceBuffer));
    }

    void setPaused(bool paused) override {
        if (pa_operation* operation = pa_stream_cork(m_stream.get(), paused ? 1 : 0, nullptr, nullptr))
            pa_operation_unref(operation);
        exchangeMessages();
    }

    void setVolume(double volume) override { m_gain = volume * volume; }

private:
    bool connectToServer(const QDeadlineTimer& deadline) {
        m_context.reset(pa_context_new(pa_mainloop_get_api(m_loop.get()), "EMS Composer"));
        if (!m_context || pa_context_connect(m_context.get(), nullptr, PA_CONTEXT_NOFLAGS, nullptr) < 0)
            return false;
        while (pa_context_get_state(m_context.get()) != PA_CONTEXT_READY)
            if (!PA_CONTEXT_IS_GOOD(pa_context_get_state(m_context.get())) || !waitForMessage(deadline))
                return false;
        return true;
    }

    bool openStream(const QDeadlineTimer& deadline) {
        const auto length = static_cast<std::uint32_t>(framesIn(kDeviceBuffer) * kFrameBytes);
        const pa_buffer_attr buffer{kServerDefault, length, kServerDefault, kServerDefault, kServerDefault};
        const auto flags = static_cast<pa_stream_flags_t>(
            PA_STREAM_ADJUST_LATENCY | PA_STREAM_AUTO_TIMING_UPDATE | PA_STREAM_INTERPOLATE_TIMING);
        m_stream.reset(pa_stream_new(m_context.get(), "SMS", &kSampleFormat, nullptr));
        if (!m_stream ||
            pa_stream_connect_playback(m_stream.get(), nullptr, &buffer, flags, nullptr, nullptr) < 0)
            return false;
        while (pa_stream_get_state(m_stream.get()) == PA_STREAM_CREATING)
            if (!waitForMessage(deadline))
                return false;
        return !isLost();
    }

    bool waitForMessage(const QDeadlineTimer& deadline) {
        const auto microseconds = static_cast<int>(deadline.remainingTimeNSecs() / 1000);
        return !deadline.hasExpired() && pa_mainloop_prepare(m_loop.get(), microseconds) >= 0 &&
               pa_mainloop_poll(m_loop.get()) >= 0 && pa_mainloop_dispatch(m_loop.get()) >= 0;
    }

    void exchangeMessages() {
        while (pa_mainloop_iterate(m_loop.get(), 0, nullptr) > 0) {
        }
    }

    std::unique_ptr<pa_mainloop, PulseDeleter> m_loop{pa_mainloop_new()};
    std::unique_ptr<pa_context, PulseDeleter> m_context;
    std::unique_ptr<pa_stream, PulseDeleter> m_stream;
    std::vector<AudioFrame> m_scaled;
    double m_gain = 1;
};

}  // namespace

std::unique_ptr<AudioOutput> openDeviceOutput() {
    auto output = std::make_unique<PulseOutput>();
    return output->open() ? std::move(output) : nullptr;
}

}  // namespace ems::audio
