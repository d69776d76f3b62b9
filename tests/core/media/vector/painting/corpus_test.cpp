// Each vector of the corpus against the words that describe it.
#include "tests/core/media/vector/painting/drawing_helpers.h"

namespace ems::drawing {
namespace {

struct Probe {
    const char* what;
    int x;  ///< In hundredths of the width.
    int y;  ///< Of the height.
    QRgb color;
};

struct Look {
    const char* vector;
    PlaybackPosition moment;
    std::vector<Probe> probes;
};

constexpr QRgb kInk = 0x000000;
constexpr QRgb kPaper = 0xFFFFFF;

/// Whether the colour occurs within a hundredth of the width of the place.
bool shows(const QImage& image, const Probe& probe) {
    const int reach = image.width() / 100;
    const QRect around(probe.x * image.width() / 100 - reach, probe.y * image.height() / 100 - reach,
                       2 * reach + 1, 2 * reach + 1);
    const QImage part = image.copy(around & image.rect());
    for (int index = 0; index < part.width() * part.height(); ++index) {
        const QRgb pixel = part.pixel(index % part.width(), index / part.width());
        if (std::hypot(qRed(pixel) - qRed(probe.color), qGreen(pixel) - qGreen(probe.color),
                       qBlue(pixel) - qBlue(probe.color)) < 40)
            return true;
    }
    return false;
}

const std::vector<Look> kLooks{
    {"char-compact",
     {},
     {{"tip", 33, 17, kInk}, {"dot", 33, 67, kInk}, {"bow", 92, 50, kInk}, {"chord", 83, 50, kPaper}}},
    {"char-standard",
     {},
     {{"middle of the W", 25, 17, kInk},
      {"dome", 28, 50, kInk},
      {"level", 48, 68, kInk},
      {"bowl", 62, 78, kInk},
      {"crest", 59, 17, kInk},
      {"trough", 83, 30, kInk}}},
    {"compact-polygons-palette",
     {},
     {{"triangle", 18, 60, 0xFF0000},
      {"beside its tip", 8, 25, kPaper},
      {"belly of the D", 54, 50, 0x00AA00},
      {"its back", 40, 50, kInk},
      {"drop", 81, 65, 0x0055FF}}},
    {"compact-uneven-local",
     {},
     {{"left side", 12, 60, kInk},
      {"top", 50, 5, kInk},
      {"bottom", 50, 92, kInk},
      {"square", 50, 20, 0xFF0000},
      {"diagonal", 41, 26, kInk},
      {"step", 65, 63, 0x0000FF}}},
    {"flat-group-array",
     {},
     {{"paper", 45, 35, 0xAAAAAA},
      {"triangle", 16, 17, 0x555555},
      {"turned triangle", 70, 18, 0x555555},
      {"first dot of the last copy", 67, 74, kInk},
      {"inside it", 72, 81, 0xAAAAAA}}},
    {"flat-lines-reuse",
     {},
     {{"roof", 18, 13, kInk},
      {"copied roof", 52, 13, kInk},
      {"dot", 88, 20, kInk},
      {"upper arc", 21, 73, kInk},
      {"lower arc", 46, 94, kInk},
      {"level", 80, 83, kInk}}},
    {"flat-shapes-rgb24",
     {},
     {{"rectangle", 25, 25, 0xC81E28},
      {"square", 75, 25, 0x3CB44B},
      {"low right end", 37, 80, 0x285ADC},
      {"above that", 37, 62, 0xFAF8F0},
      {"curve", 52, 83, kInk}}},
    {"flat-websafe-arcs",
     {},
     {{"circle", 30, 50, 0xFF9900},
      {"its outline", 30, 25, 0x003399},
      {"top of the arch", 76, 28, 0x003399},
      {"inside it", 76, 55, 0xFFFFCC}}},
    {"special-text-rgb12",
     {},
     {{"hexagon", 17, 27, 0xFF8800},
      {"its level top", 12, 11, kInk},
      {"star", 49, 27, 0xFFEE11},
      {"its tip", 49, 6, kInk},
      {"crossing in the grid", 78, 27, kInk},
      {"stem of the H", 7, 65, 0x0022CC},
      {"box", 75, 71, 0xCCFFCC}}},
    {"simple-animation-frames",
     {},
     {{"disc", 20, 50, 0xFF0000}, {"square", 50, 83, 0x00FF00}, {"no bar", 50, 17, kPaper}}},
    {"simple-animation-frames",
     {DrawingTime(1500)},
     {{"disc", 80, 50, 0xFF0000}, {"no square", 50, 83, kPaper}}},
    {"simple-animation-frames",
     {DrawingTime(125), 1},
     {{"disc", 35, 50, 0xFF0000}, {"bar, turned clockwise", 57, 24, 0x0000FF}}},
    {"simple-animation-frames", {{}, 2}, {{"disc", 50, 50, kPaper}, {"no square", 50, 88, 0x0000FF}}},
    {"standard-animation-extended",
     {DrawingTime(0)},
     {{"square", 17, 27, 0xFF0000}, {"disc", 58, 73, 0xFF9900}}},
    {"standard-animation-extended",
     {DrawingTime(2000)},
     {{"square", 83, 27, 0x009900}, {"disc", 50, 73, 0xFF9900}, {"where it was", 58, 73, 0xCCFFFF}}},
    {"standard-animation-extended", {DrawingTime(3000)}, {{"square on its way back", 50, 27, 0x804D00}}},
};

TEST(DrawingCorpus, EachVectorLooksAsDescribed) {
    SKIP_WITHOUT_CORPUS();
    for (const Look& look : kLooks) {
        const auto [image, whole] = render(test::corpusDrawing(look.vector), 800, look.moment);
        EXPECT_TRUE(whole);
        for (const Probe& probe : look.probes)
            EXPECT_TRUE(shows(image, probe)) << look.vector << ": " << probe.what;
    }
}

}  // namespace
}  // namespace ems::drawing
