#include "core/media/audio/playback/output.h"

#include <QAudioSink>
#include <QMediaDevices>

namespace ems::audio {
namespace {

/// Long enough for a busy machine, short enough for the volume to follow its slider.
constexpr AudioTime kDeviceBuffer = std::chrono::milliseconds(120);

constexpr std::int64_t kFrameBytes = sizeof(AudioFrame);

QAudioFormat frameFormat() {
    QAudioFormat format;
    format.setSampleRate(kSampleRate);
    format.setChannelConfig(QAudioFormat::ChannelConfigStereo);
    format.setSampleFormat(QAudioFormat::Int16);
    return format;
}

class DeviceOutput : public AudioOutput {
public:
    explicit DeviceOutput(const QAudioDevice& device) : m_sink(device, frameFormat()) {
        m_sink.setBufferSize(framesIn(kDeviceBuffer) * kFrameBytes);
        m_stream = m_sink.start();
    }

    /// Without a reset some systems first play what is left in the buffer.
    ~DeviceOutput() override { m_sink.reset(); }

    bool isOpen() const { return m_stream && m_sink.state() != QAudio::StoppedState; }

    std::int64_t freeFrames() override { return isOpen() ? m_sink.bytesFree() / kFrameBytes : 0; }

    std::int64_t write(std::span<const AudioFrame> frames) override {
        const auto* octets = reinterpret_cast<const char*>(frames.data());
        return std::max<qint64>(m_stream->write(octets, std::ssize(frames) * kFrameBytes), 0) / kFrameBytes;
    }

    std::int64_t latency() const override {
        return std::max<std::int64_t>(m_sink.bufferSize() / kFrameBytes, framesIn(kDeviceBuffer));
    }

    void setPaused(bool paused) override {
        if (paused)
            m_sink.suspend();
        else
            m_sink.resume();
    }

    void setVolume(double volume) override { m_sink.setVolume(volume * volume); }

private:
    QAudioSink m_sink;
    QIODevice* m_stream = nullptr;
};

class SilentOutput : public AudioOutput {
public:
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

std::unique_ptr<AudioOutput> openDeviceOutput() {
    const QAudioDevice device = QMediaDevices::defaultAudioOutput();
    if (device.isNull())
        return nullptr;
    auto output = std::make_unique<DeviceOutput>(device);
    return output->isOpen() ? std::move(output) : nullptr;
}

std::unique_ptr<AudioOutput> openSilentOutput() {
    return std::make_unique<SilentOutput>();
}

}  // namespace ems::audio
