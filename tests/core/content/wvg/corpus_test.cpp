#include "core/content/wvg/colors.h"
#include "tests/core/content/wvg/support.h"
#include "tests/support/files.h"

#include <regex>
#include <sstream>

namespace ems::wvg::test {
namespace {

using ems::test::contentsOf;
using ems::test::filesIn;
using ems::test::sharedPath;
using namespace std::chrono_literals;

WvgDrawing vectorNamed(const std::string& name) {
    return readDrawing(asBytes(contentsOf(sharedPath("corpus/wvg/" + name + ".wvg")))).drawing.value();
}

struct Row {
    std::size_t bit;
    std::string digits;  ///< With a space between fields.
    std::string name;
    std::string value;
};

std::vector<Row> rowsOf(const std::string& listing) {
    std::istringstream lines(listing.substr(listing.find("```\n") + 4));
    std::string line;
    std::getline(lines, line);
    const std::size_t name = line.find("field");
    const std::size_t value = line.find("value");
    std::vector<Row> rows;
    while (std::getline(lines, line) && line != "```") {
        if (line.starts_with("---"))
            continue;
        line.resize(std::max(line.size(), value), ' ');
        const std::string title = line.substr(name, value - name);
        rows.push_back({std::stoul(line), line.substr(5, name - 5),
                        title.substr(0, title.find_last_not_of(' ') + 1), line.substr(value)});
    }
    return rows;
}

/// Our name for the last field of a row, where it is not the listing's with hyphens.
const std::map<std::string, std::string> kOurNames{{"WVG type", "wvg-type"},
                                                   {"MaxXYInBits0", "coordinate-bits"},
                                                   {"MaxXInBits0", "coordinate-bits"},
                                                   {"MaxYInBits0", "coordinate-bits"},
                                                   {"MaxXInBits1", "coordinate-bits"},
                                                   {"MaxYInBits1", "coordinate-bits"},
                                                   {"MaxLocalXYInBits", "coordinate-bits"},
                                                   {"MaxXInBits2", "x-bits"},
                                                   {"MaxYInBits2", "y-bits"},
                                                   {"XYAllPositive", "all-positive"},
                                                   {"TransXYInBits1", "translation-bits"},
                                                   {"TransXYInBits2", "translation-bits"},
                                                   {"NumPointsInBits", "point-count-bits"},
                                                   {"number of line elements", "element-count"},
                                                   {"number of elements", "element-count"},
                                                   {"number of points", "point-count"},
                                                   {"point terminator", "terminator"},
                                                   {"offset terminator", "terminator"},
                                                   {"next point", "point"},
                                                   {"second point (absolute)", "point"},
                                                   {"origin (global)", "origin"},
                                                   {"top-left", "corner"},
                                                   {"char", "character"},
                                                   {"X peak description", "peak-description"},
                                                   {"Y peak description", "peak-description"},
                                                   {"X peak value", "peak-value"},
                                                   {"Y peak value", "peak-value"},
                                                   {"X peak value, position, width", "peak-width"},
                                                   {"Y peak value, position, width", "peak-width"},
                                                   {"general info present", "general-info"},
                                                   {"author present", "author"},
                                                   {"title present", "title"},
                                                   {"author length", "string-length"},
                                                   {"title length", "string-length"},
                                                   {"palette size - 1", "palette-size"},
                                                   {"index parameters", "index-bits"},
                                                   {"curve offset in bits", "curve-offset-bits"},
                                                   {"offset bits X, Y level 1", "offset-y-bits-1"},
                                                   {"offset bits X, Y level 2", "offset-y-bits-2"},
                                                   {"attributes present", "attributes"},
                                                   {"fill", "filled"},
                                                   {"envelope marker", "marker"},
                                                   {"group marker", "marker"},
                                                   {"transform present", "transform"},
                                                   {"begin transform present", "begin-transform"},
                                                   {"end transform present", "end-transform"},
                                                   {"angle, scale, centre follow", "more-transform"},
                                                   {"array present", "array"},
                                                   {"columns - 1", "columns"},
                                                   {"rows - 1", "rows"},
                                                   {"override present", "override"},
                                                   {"override line type", "line-type"},
                                                   {"override line width", "line-width"},
                                                   {"override line colour", "line-colour"},
                                                   {"override fill", "filled"},
                                                   {"override fill colour", "fill-colour"},
                                                   {"round rotation", "round"},
                                                   {"new background", "background-colour"},
                                                   {"colours present", "colours"},
                                                   {"exist after, repeat, bounce", "exist-after"},
                                                   {"size of size", "size-bits"},
                                                   {"special kind", "shape-kind"},
                                                   {"vertices - 3", "vertices"}};

std::string ourNameFor(std::string name) {
    if (const auto found = kOurNames.find(name); found != kOurNames.end())
        return found->second;
    if (name.starts_with("palette entry"))
        return "palette-entry";
    for (char& letter : name)
        letter = letter == ' ' ? '-' : static_cast<char>(std::tolower(letter));
    return name;
}

/// The fields that overlap `bits`, the outer ones first.
void collect(const FieldTree& tree, const BitRange& bits, std::vector<const Field*>& found) {
    for (const Field& field : tree) {
        if (field.range.overlaps(bits)) {
            found.push_back(&field);
            collect(field.children, bits, found);
        }
    }
}

/// Each group of digits must be one leaf with that value. Gives the leaves' values, as the listing has
/// points.
std::string checkLeaves(const Row& row, const FieldTree& tree, BitRange& whole) {
    std::istringstream groups(row.digits);
    std::string values;
    for (std::string digits; groups >> digits; whole.bits += digits.size()) {
        const BitRange range{whole.end(), digits.size()};
        const Field* leaf = fieldAt(tree, range);
        if (!leaf || leaf->range != range) {
            ADD_FAILURE() << "no leaf at bit " << range.bit;
            break;
        }
        const std::int64_t value = std::get<std::int64_t>(leaf->value);
        EXPECT_EQ(binary(static_cast<std::size_t>(value), static_cast<unsigned>(digits.size())), digits);
        EXPECT_FALSE(leaf->clause.empty());
        values += (values.empty() ? "" : ", ") + std::string(row.name == "offset" && value >= 0 ? "+" : "") +
                  std::to_string(value);
    }
    return values;
}

void checkRow(const Row& row, const FieldTree& tree) {
    SCOPED_TRACE(std::to_string(row.bit) + " " + row.name);
    BitRange whole{row.bit, 0};
    const std::string values = checkLeaves(row, tree, whole);
    std::vector<const Field*> fields;
    collect(tree, whole, fields);
    std::vector<std::string> names;
    names.reserve(fields.size());
    for (const Field* field : fields)
        names.emplace_back(field->spec->name);
    ASSERT_THAT(names, testing::Contains(ourNameFor(row.name)));

    static const std::regex rgb(R"(rgb\((\d+),(\d+),(\d+)\))");
    if (std::smatch match; std::regex_search(row.value, match, rgb)) {
        const std::array color{octet(std::stoi(match[1])), octet(std::stoi(match[2])),
                               octet(std::stoi(match[3]))};
        EXPECT_EQ(toEnglish(fields.back()->meaning), "#" + toHex(color));
    } else if (row.value.starts_with('(')) {
        EXPECT_THAT(row.value, testing::StartsWith("(" + values + ")"));
    } else if (row.name.starts_with("translate") && row.value != "0") {
        EXPECT_EQ(toString(fields.back()->value), row.value);
    }
}

TEST(WvgCorpus, EachVectorHasTheListedFields) {
    SKIP_WITHOUT_CORPUS();
    std::size_t rows = 0;
    for (std::filesystem::path file : filesIn(sharedPath("corpus/wvg"), ".wvg")) {
        SCOPED_TRACE(file.filename().string());
        const std::string stream = contentsOf(file);
        FieldTree tree;
        const WvgReadResult decoded = readDrawing(asBytes(stream), &tree);
        EXPECT_THAT(idsOf(decoded.problems), testing::IsEmpty());
        EXPECT_TRUE(isCovered(asBytes(stream), tree, {}));
        for (const Row& row : rowsOf(contentsOf(file.replace_extension(".md")))) {
            checkRow(row, tree);
            ++rows;
        }
    }
    EXPECT_GT(rows, 750);
}

TEST(WvgCorpus, CodingAgainLosesNothingAndIsNoLonger) {
    SKIP_WITHOUT_CORPUS();
    for (const auto& file : filesIn(sharedPath("corpus/wvg"), ".wvg")) {
        SCOPED_TRACE(file.filename().string());
        const std::string stream = contentsOf(file);
        const WvgDrawing drawing = readDrawing(asBytes(stream)).drawing.value();
        ASSERT_TRUE(survivesWriting(drawing));
        EXPECT_LE(writeDrawing(drawing)->size(), stream.size());
        EXPECT_THAT(idsOf(roundToGrid(drawing, *drawing.grid).changes), testing::IsEmpty());
    }
}

TEST(WvgCorpus, UnevenGridsEnvelopesAndResolutionsPutPointsWhereDescribed) {
    SKIP_WITHOUT_CORPUS();
    const WvgDrawing drawing = vectorNamed("compact-uneven-local");
    EXPECT_DOUBLE_EQ(drawing.width / drawing.height, 0.75);
    const auto expectAt = [&](Point at, double x, double y) {
        EXPECT_NEAR(at.x / drawing.width, x, 1e-4);
        EXPECT_NEAR(at.y / drawing.height, y, 1e-4);
    };
    const auto& elements = drawing.pages.front().elements;
    ASSERT_EQ(elements.size(), 4);
    expectAt(geometryOf<Path>(elements[0]).nodes[0].at, 0.125, 0.0476);
    expectAt(geometryOf<Path>(elements[0]).nodes[2].at, 0.875, 0.9184);
    const auto& square = geometryOf<Rectangle>(elements[1]);
    expectAt(square.center, 0.4063, 0.26);
    EXPECT_DOUBLE_EQ(square.width, drawing.width * 10 / 32);
    EXPECT_EQ(square.height, square.width);
    const auto& steps = geometryOf<Path>(elements[3]).nodes;
    EXPECT_NEAR(steps[3].at.x - steps[0].at.x, drawing.width * 12 / 27, 1e-9);
    EXPECT_NEAR(steps[3].at.y - steps[0].at.y, drawing.width * 3 / 27, 1e-9);
}

TEST(WvgCorpus, GroupsAndArraysMeanWhatIsDescribed) {
    SKIP_WITHOUT_CORPUS();
    const WvgDrawing drawing = vectorNamed("flat-group-array");
    EXPECT_EQ(drawing.info, (GeneralInfo{u"Ann", u"Flags", TimeStamp{2024, 2, 29, 13, 5, 59}}));
    constexpr Color kDark{85, 85, 85};
    const WvgElement dashed = lineThrough({{-10, -10}, {10, 0}, {-10, 10}, {-10, -10}},
                                          {LineType::Dashed, LineWidth::Fine, kBlack, true, kDark}, 3);
    const WvgElement inner{Group{{dashed}, {{}, 90, 1.5, 1.5, Point{2, -2}}}, 2};
    const std::vector<WvgElement> expected{
        {Group{{inner}, {{90, 26}}}, 1},
        lineThrough({{14, 12}, {34, 22}, {14, 32}, {14, 12}},
                    {LineType::Solid, LineWidth::Medium, kBlack, true, kDark}, 6),
        {Reuse{6, {{0, 50}}, {3, 2, 108, 64}, {.type = LineType::Dotted, .filled = false}}, 7}};
    EXPECT_EQ(drawing.pages.front().elements, expected);
}

TEST(WvgCorpus, ShapesAndTextMeanWhatIsDescribed) {
    SKIP_WITHOUT_CORPUS();
    const auto special = vectorNamed("special-text-rgb12").pages.front().elements;
    EXPECT_EQ(geometryOf<RegularPolygon>(special.at(0)), (RegularPolygon{{30, 32}, 44, 0, 6}));
    EXPECT_EQ(geometryOf<Star>(special.at(1)), (Star{{88, 32}, 50, 0, 5, 36}));
    EXPECT_EQ(geometryOf<GridShape>(special.at(2)), (GridShape{{148, 32}, 48, 30, 0, 2, 3}));
    EXPECT_EQ(geometryOf<TextShape>(special.at(3)), (TextShape{{10, 70}, 16, 0, u"Hi 5€\rok"}));
    EXPECT_EQ(geometryOf<TextShape>(special.at(4)), (TextShape{{120, 72}, 20, 22.5, u"Ωπ"}));
    const auto simple = vectorNamed("flat-shapes-rgb24").pages.front().elements;
    EXPECT_EQ(geometryOf<Rectangle>(simple.at(1)), (Rectangle{{120, 25}, 30, 30, 0, true}));
    EXPECT_EQ(geometryOf<Ellipse>(simple.at(2)), (Ellipse{{40, 72}, 56, 20, 22.5}));
    EXPECT_EQ(geometryOf<Path>(simple.at(4)),
              (Path{{{{70, 92}}, {{80, 70}, false}, {{95, 99}, false}, {{108, 90}}}}));
    EXPECT_EQ(geometryOf<Path>(vectorNamed("flat-websafe-arcs").pages.front().elements.at(1)),
              (Path{{{{62, 60}}, {{62, 30}}, {{90, 30}, true, 8.0 / 30}, {{90, 60}}}}));
}

TEST(WvgCorpus, AnimationsAndPagesMeanWhatIsDescribed) {
    SKIP_WITHOUT_CORPUS();
    const auto pages = vectorNamed("simple-animation-frames").pages;
    ASSERT_EQ(pages.size(), 3);
    EXPECT_EQ(pages[0].elements.at(0).animations.at(0),
              ElementAnimation(SimpleAnimation{{{}, {{18, 0}}, false, false}, false, 0xFF, true}));
    EXPECT_EQ(pages[0].elements.at(1).animations.at(0),
              ElementAnimation(SimpleAnimation{{.clockwise = false}, true, 0xF0}));
    const Transform aboutBar{.center = Point{15, 5}};
    EXPECT_EQ(pages[1].elements.at(0).animations.at(0),
              ElementAnimation(SimpleAnimation{{aboutBar, aboutBar, true, true}}));
    EXPECT_TRUE(pages[1].keepsPrevious && !pages[2].keepsPrevious);
    EXPECT_EQ(pages[2].background, (Color{0, 0, 255}));

    const auto timed = vectorNamed("standard-animation-extended").pages.front().elements;
    const ColorChange redToGreen{kBlack, {255, 0, 0}, kBlack, {0, 153, 0}};
    EXPECT_EQ(timed.at(0).animations.at(0),
              ElementAnimation(
                  StandardAnimation{{{}, {{80, 0}}}, redToGreen, 0ms, 2000ms, AnimationEndMode::Bounce}));
    EXPECT_EQ(std::get<ExtendedElement>(timed.at(1).content), (ExtendedElement{0x7E, {0xDE, 0x00, 0xFF}}));
    const Motion shrink{{.center = Point{60, 44}}, {{}, 0, 0.5, 0.5, Point{60, 44}}};
    EXPECT_EQ(timed.at(2).animations.at(0),
              ElementAnimation(StandardAnimation{shrink, {}, 500ms, 1000ms, AnimationEndMode::Stay}));
}

TEST(WvgCorpus, TheWebSafePaletteIsThatOfG7) {
    SKIP_WITHOUT_CORPUS();
    const std::string standard = contentsOf(sharedPath("specs/ts-23.040-v18.txt"));
    const std::size_t start = standard.find("int websafePalette");
    const std::string table = standard.substr(start, standard.find("};", start) - start);
    const std::regex triple(R"(\{ (\d+), (\d+), (\d+) \})");
    unsigned code = 0;
    for (std::sregex_iterator row(table.begin(), table.end(), triple); row != std::sregex_iterator();
         ++row, ++code) {
        const auto channel = [&](int place) { return octet(std::stoi((*row)[place])); };
        EXPECT_EQ(colorOf(ColorScheme::WebSafe, code), (Color{channel(1), channel(2), channel(3)})) << code;
    }
    EXPECT_EQ(code, 252);
}

}  // namespace
}  // namespace ems::wvg::test
