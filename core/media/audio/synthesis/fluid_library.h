#pragma once

#include <QLibrary>

#include <fluidsynth.h>

namespace ems::audio {

/// FluidSynth is opened when a sound is first wanted. Linked, it would bring the libraries of all its audio
/// drivers into every start, which then takes half as long again.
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
