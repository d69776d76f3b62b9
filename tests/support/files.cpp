#include "tests/support/files.h"

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <iterator>
#include <stdexcept>

namespace ems::test {

std::filesystem::path sourcePath(const std::filesystem::path& relative) {
    return EMS_SOURCE_DIR / relative;
}

std::filesystem::path sharedPath(const std::filesystem::path& relative) {
    const char* folder = std::getenv("EMS_SHARED_DIR");
    return (folder ? std::filesystem::path(folder) : sourcePath("../shared")) / relative;
}

std::vector<std::filesystem::path> filesIn(const std::filesystem::path& folder, std::string_view suffix) {
    std::vector<std::filesystem::path> files;
    for (const auto& entry : std::filesystem::directory_iterator(folder))
        if (entry.path().string().ends_with(suffix))
            files.push_back(entry.path());
    std::ranges::sort(files);
    return files;
}

std::string contentsOf(const std::filesystem::path& file) {
    std::ifstream in(file, std::ios::binary);
    if (!in)
        throw std::runtime_error("cannot read " + file.string());
    return {std::istreambuf_iterator<char>(in), {}};
}

Bytes hex(std::string_view digits) {
    std::string packed(digits);
    std::erase(packed, ' ');
    return fromHex(packed).value();
}

}  // namespace ems::test
