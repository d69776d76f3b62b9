// What libFuzzer calls. It leaves alone the arguments that start with two dashes:
//   ems_fuzz                              lists the targets
//   ems_fuzz --TARGET --seeds FOLDER      writes the target's seeds
//   ems_fuzz --TARGET [OPTION...] PATH... fuzzes in folders, or replays files
#include "tests/fuzz/targets.h"

#include <QGuiApplication>

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <string>

namespace ems::fuzz {

namespace {

const Target* chosenTarget = nullptr;

bool writeSeeds(const Target& target, const std::filesystem::path& folder) {
    std::filesystem::create_directories(folder);
    std::size_t number = 0;
    return std::ranges::all_of(seedsOf(target), [&](const Bytes& seed) {
        std::ofstream file(folder / ("seed-" + std::to_string(++number)), std::ios::binary);
        return (file << asText(seed) << std::flush).good();
    });
}

void choose(const std::vector<std::string_view>& arguments) {
    for (const Target& target : targets()) {
        if (arguments.empty())
            std::cout << target.name << '\n';
        else if (arguments[0].starts_with("--") && arguments[0].substr(2) == target.name)
            chosenTarget = &target;
    }
    if (arguments.empty())
        std::exit(0);
    if (!chosenTarget) {
        std::cerr << "There is no target " << arguments[0] << "; run without arguments for a list.\n";
        std::exit(2);
    }
    if (arguments.size() == 3 && arguments[1] == "--seeds")
        std::exit(writeSeeds(*chosenTarget, arguments[2]) ? 0 : 1);
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerInitialize(int* count, char*** arguments) {
    choose({*arguments + 1, *arguments + *count});
    // Only our own code is fuzzed.
    qputenv("EMS_TSHARK", "/no/tshark");
    // The text of an SVG needs fonts. Qt gets only the program's name.
    static int qtCount = 1;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    static const auto* const application = new QGuiApplication(qtCount, *arguments);
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString&) {});
    Q_UNUSED(application);
    return 0;
}

/// Fontconfig keeps a few blocks until the process ends.
extern "C" const char* __lsan_default_suppressions() {  // NOLINT: the sanitizer fixes the name.
    return "leak:libfontconfig";
}

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    chosenTarget->body({data, size});
    return 0;
}

}  // namespace ems::fuzz
