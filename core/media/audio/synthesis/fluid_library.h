#pragma once

#include <QLibrary>

#include <fluidsynth.h>

namespace ems::audio {

/// FluidSynth is loaded when the first sound is needed. Linking it would load the libraries of all its audio
/// drivers at every start, which would take 50% longer.
inline QLibrary& fluidLibrary() {
    constexpr int kAbiVersion = 3;  // Since FluidSynth 2.2.
    static QLibrary library(QStringLiteral("fluidsynth"), kAbiVersion);
    return library;
}

}  // namespace ems::audio

/// One of FluidSynth's functions, with the type that its header gives it. The library must be loaded.
#define EMS_FLUID(function)                                                                                  \
    ([] {                                                                                                    \
        static const auto found =                                                                            \
            reinterpret_cast<decltype(&::function)>(ems::audio::fluidLibrary().resolve(#function));          \
        return found;                                                                                        \
    }())
