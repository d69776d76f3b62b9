#include "core/media/audio/synthesis/synthesizer.h"

#include "core/platform/files/files.h"
#include "core/platform/system/process.h"

#include <QFile>
#include <QFileInfo>
#include <QLibrary>
#include <QStandardPaths>

#include <fluidsynth.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <mutex>

namespace ems::audio {
namespace {

constexpr ProblemKind kNoPackagedFont{
    "soundfont-missing", Severity::Error, "",
    say("Audio", "No SoundFont is installed. Install the package timgm6mb-soundfont, or choose a SoundFont")};
constexpr ProblemKind kNoSynthesizer{"synthesizer-missing", Severity::Error, "",
                                     say("Audio", "FluidSynth cannot be loaded: %1")};
constexpr ProblemKind kUnreadableFont{"soundfont-missing", Severity::Error, "",
                                      say("Audio", "The SoundFont cannot be opened: %1")};
constexpr ProblemKind kInvalidFont{"soundfont-invalid", Severity::Error, "",
                                   say("Audio", "This is not a SoundFont, or it is damaged")};

/// FluidSynth is loaded when the first sound is needed. Linking it would load the libraries of all its audio
/// drivers at every start, which would take 50% longer.
QLibrary& fluidLibrary() {
    static QLibrary library;
    return library;
}

/// The build gives the library that belongs to the headers. It is first looked for by name, as if linked.
bool loadFluidLibrary() {
    const QString path = QStringLiteral(EMS_FLUIDSYNTH_LIBRARY);
    return std::ranges::any_of(std::array{QFileInfo(path).fileName(), path}, [](const QString& file) {
        fluidLibrary().setFileName(file);
        return fluidLibrary().load();
    });
}

/// One of FluidSynth's functions, with the type that its header gives it. The library must be loaded.
#define EMS_FLUID(function)                                                                                  \
    ([] {                                                                                                    \
        static const auto found =                                                                            \
            reinterpret_cast<decltype(&::function)>(fluidLibrary().resolve(#function));                      \
        return found;                                                                                        \
    }())

constexpr double kMasterGain = 0.7;

/// Well above any handset's 24 notes. More would only go to release tails, at a high cost in time.
constexpr int kSynthesizerVoices = 64;

/// The predefined sounds are balanced for the first; the others are what systems offer by default.
QString findPackagedFont() {
    for (const char* name :
         {"sounds/sf2/TimGM6mb.sf2", "soundfonts/TimGM6mb.sf2", "sounds/sf2/default-GM.sf2",
          "sounds/sf3/default-GM.sf3", "soundfonts/default.sf2"}) {
        const QString file = QLatin1String(name);
        // A sandbox or a package manager may leave the system's folder out of XDG_DATA_DIRS.
        for (const QString& path : {QStandardPaths::locate(QStandardPaths::GenericDataLocation, file),
                                    installedDataPath(file), QStringLiteral("/usr/share/") + file})
            if (!path.isEmpty() && QFile::exists(path))
                return path;
    }
    return {};
}

/// FluidSynth passes a file that its own loader rejects to libinstpatch, which prints errors. With this
/// suffix on the path, only the loader below can open the file.
constexpr char kPathSuffix = '/';

fluid_sfloader_t* newSuffixedPathLoader(fluid_settings_t* settings) {
    fluid_sfloader_t* loader = EMS_FLUID(new_fluid_defsfloader)(settings);
    EMS_FLUID(fluid_sfloader_set_callbacks)(
        loader,
        [](const char* suffixedPath) -> void* {
            auto file = std::make_unique<QFile>(QString::fromUtf8(suffixedPath).chopped(1));
            return file->open(QIODevice::ReadOnly) ? file.release() : nullptr;
        },
        [](void* buffer, fluid_long_long_t count, void* file) {
            const qint64 read = static_cast<QFile*>(file)->read(static_cast<char*>(buffer), count);
            return read == count ? FLUID_OK : FLUID_FAILED;
        },
        [](void* handle, fluid_long_long_t offset, int origin) {
            auto* file = static_cast<QFile*>(handle);
            if (origin != SEEK_SET)
                offset += origin == SEEK_CUR ? file->pos() : file->size();
            return offset >= 0 && file->seek(offset) ? FLUID_OK : FLUID_FAILED;
        },
        [](void* file) -> fluid_long_long_t { return static_cast<QFile*>(file)->pos(); },
        [](void* file) {
            delete static_cast<QFile*>(file);
            return FLUID_OK;
        });
    return loader;
}

/// Stops FluidSynth from printing, and from probing audio drivers that are never used.
void silenceFluidSynth() {
    static std::once_flag once;
    std::call_once(once, [] {
        for (int level = FLUID_PANIC; level <= FLUID_DBG; ++level)
            EMS_FLUID(fluid_set_log_function)(level, nullptr, nullptr);
        std::array<const char*, 1> noDrivers{};
        EMS_FLUID(fluid_audio_driver_register)(noDrivers.data());
    });
}

std::int16_t toSample(float level) {
    return static_cast<std::int16_t>(std::lrint(std::clamp(level, -1.0F, 1.0F) * 32767));
}

}  // namespace

struct Synthesizer::Fluid {
    std::unique_ptr<fluid_settings_t, decltype(&delete_fluid_settings)> settings{
        nullptr, EMS_FLUID(delete_fluid_settings)};
    std::unique_ptr<fluid_synth_t, decltype(&delete_fluid_synth)> synth{nullptr,
                                                                        EMS_FLUID(delete_fluid_synth)};
    std::vector<float> levels;
};

Synthesizer::Synthesizer() : m_fluid(std::make_unique<Fluid>()) {
    silenceFluidSynth();
    m_fluid->settings.reset(EMS_FLUID(new_fluid_settings)());
    fluid_settings_t* settings = m_fluid->settings.get();
    EMS_FLUID(fluid_settings_setnum)(settings, "synth.sample-rate", kSampleRate);
    EMS_FLUID(fluid_settings_setnum)(settings, "synth.gain", kMasterGain);
    EMS_FLUID(fluid_settings_setint)(settings, "synth.polyphony", kSynthesizerVoices);
    for (const char* name : {"synth.reverb.active", "synth.chorus.active", "synth.lock-memory"})
        EMS_FLUID(fluid_settings_setint)(settings, name, 0);
    m_fluid->synth.reset(EMS_FLUID(new_fluid_synth)(settings));
    if (!m_fluid->synth)
        throw std::bad_alloc();
    EMS_FLUID(fluid_synth_add_sfloader)(m_fluid->synth.get(), newSuffixedPathLoader(settings));
}

Synthesizer::~Synthesizer() = default;

Result<std::unique_ptr<Synthesizer>> Synthesizer::load(const QString& soundFont) {
    const QString path = soundFont.isEmpty() ? findPackagedFont() : soundFont;
    if (path.isEmpty())
        return fail(kNoPackagedFont());
    if (QFile file(path); !file.open(QIODevice::ReadOnly))
        return fail(inFile(kUnreadableFont(file.errorString().toStdString()), path));
    static const bool loaded = loadFluidLibrary();
    if (!loaded)
        return fail(kNoSynthesizer(fluidLibrary().errorString().toStdString()));
    std::unique_ptr<Synthesizer> synthesizer(new Synthesizer);
    fluid_synth_t* synth = synthesizer->m_fluid->synth.get();
    if (EMS_FLUID(fluid_synth_sfload)(synth, (path.toUtf8() + kPathSuffix).constData(), 1) == FLUID_FAILED)
        return fail(inFile(kInvalidFont(), path));
    return synthesizer;
}

void Synthesizer::reset() {
    send(SystemReset{});
    send(Gain{});
    // FluidSynth renders in blocks, so discard what remains of the last one.
    std::vector<AudioFrame> rest(EMS_FLUID(fluid_synth_get_internal_bufsize)(m_fluid->synth.get()));
    render(rest);
}

void Synthesizer::send(const MidiMessage& message) {
    fluid_synth_t* synth = m_fluid->synth.get();
    const auto [kind, channel, first, second] = message;
    switch (kind) {
    case MidiMessage::Kind::NoteOff: EMS_FLUID(fluid_synth_noteoff)(synth, channel, first); break;
    case MidiMessage::Kind::NoteOn: EMS_FLUID(fluid_synth_noteon)(synth, channel, first, second); break;
    case MidiMessage::Kind::KeyPressure:
        EMS_FLUID(fluid_synth_key_pressure)(synth, channel, first, second);
        break;
    case MidiMessage::Kind::Control: EMS_FLUID(fluid_synth_cc)(synth, channel, first, second); break;
    case MidiMessage::Kind::Program: EMS_FLUID(fluid_synth_program_change)(synth, channel, first); break;
    case MidiMessage::Kind::ChannelPressure:
        EMS_FLUID(fluid_synth_channel_pressure)(synth, channel, first);
        break;
    case MidiMessage::Kind::PitchBend:
        EMS_FLUID(fluid_synth_pitch_bend)(synth, channel, second << 7 | first);
        break;
    }
}

void Synthesizer::send(ChannelType type) {
    constexpr int kDrumBank = 128;
    fluid_synth_t* synth = m_fluid->synth.get();
    EMS_FLUID(fluid_synth_set_channel_type)(synth, type.channel,
                                            type.drums ? CHANNEL_TYPE_DRUM : CHANNEL_TYPE_MELODIC);
    EMS_FLUID(fluid_synth_bank_select)(synth, type.channel, type.drums ? kDrumBank : 0);
}

void Synthesizer::send(Gain gain) {
    EMS_FLUID(fluid_synth_set_gain)(m_fluid->synth.get(), static_cast<float>(kMasterGain * gain.factor));
}

void Synthesizer::send(SystemReset /*reset*/) {
    EMS_FLUID(fluid_synth_system_reset)(m_fluid->synth.get());
}

/// Renders to floats first, since FluidSynth's own 16-bit output is dithered and so never silent.
void Synthesizer::render(std::span<AudioFrame> frames) {
    m_fluid->levels.resize(2 * frames.size());
    float* levels = m_fluid->levels.data();
    EMS_FLUID(fluid_synth_write_float)(m_fluid->synth.get(), static_cast<int>(frames.size()), levels, 0, 2,
                                       levels, 1, 2);
    for (AudioFrame& frame : frames) {
        frame = {toSample(levels[0]), toSample(levels[1])};
        levels += 2;
    }
}

}  // namespace ems::audio
