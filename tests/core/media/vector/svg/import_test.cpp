#include "core/platform/files/files.h"
#include "tests/core/media/vector/painting/drawing_helpers.h"
#include "tests/core/media/vector/svg/import.h"
#include "tests/core/media/vector/svg/overlap.h"
#include "tests/support/content.h"

#include <QStringEncoder>
#include <QTemporaryDir>

namespace ems::svg {
namespace {

using namespace test;
using testing::Contains;
using testing::ElementsAre;

QByteArray svgOf(std::string_view body) {
    return R"(<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" viewBox="0 0 100 100">)"
           "\n" +
           toByteArray(asBytes(body)) + "</svg>";
}

wvg::WvgDrawing sent(const Result<FittedDrawing>& fitted) {
    return wvg::readDrawing(fitted.value().stream).drawing.value();
}

std::vector<wvg::Shape> shapesOf(std::string_view body, int detail = kDefaultDetail) {
    std::vector<wvg::Shape> shapes;
    const FittedDrawing fitted = importSvg(svgOf(body), detail).value();
    for (const wvg::WvgElement& element : fitted.drawing.pages[0].elements)
        shapes.push_back(std::get<wvg::Shape>(element.content));
    return shapes;
}

QImage pictureOf(std::string_view body) {
    return drawing::render(sent(importSvg(svgOf(body))), 100).image;
}

std::string refusalOf(const QByteArray& file) {
    const auto artwork = readSvg(file);
    return artwork ? ""
                   : std::string(artwork.error().id) + '@' +
                         std::to_string(artwork.error().place.line.value_or(0));
}

void expectTheBarIsMet(const std::filesystem::path& file) {
    const QByteArray svg = QByteArray::fromStdString(contentsOf(file));
    const auto fitted = importSvg(svg);
    const ImageOverlap likeness = measureOverlap(sent(fitted), svg);
    EXPECT_GE(likeness.overlap, 0.85) << file;
    EXPECT_GE(likeness.agreement, 0.85) << file;
    EXPECT_LE(3 * std::ssize(fitted->stream), svg.size()) << file;
}

TEST(SvgImport, TheIconsOfTheCorpusLookRightAtAThirdOfTheSize) {
    SKIP_WITHOUT_CORPUS();
    SKIP_WITHOUT_RSVG();
    const auto files = filesIn(sharedPath("corpus/files/svg"), ".svg");
    ASSERT_FALSE(files.empty());
    std::ranges::for_each(files, expectTheBarIsMet);
}

TEST(SvgImport, SoDoIconsFromElsewhere) {
    SKIP_WITHOUT_RSVG();
    for (const char* folder : iconFolders()) {
        if (!std::filesystem::exists(folder))
            GTEST_SKIP() << folder << " is not installed";
        const auto files = filesIn(folder, ".svg");
        for (std::size_t index = 0; index < files.size(); index += files.size() / 6)
            expectTheBarIsMet(files[index]);
    }
}

TEST(SvgImport, FeaturesLookAsRsvgDrawsThem) {
    SKIP_WITHOUT_RSVG();
    for (
        const char* body :
        {R"svg(<g transform="rotate(30 50 50) skewX(20)"><rect x="10" y="30" width="50" height="30" rx="8"/></g>)svg",
         R"svg(<path d="M10 80L50 20 90 80" fill="none" stroke="red" stroke-width="14" stroke-linecap="square"/>)svg",
         R"svg(<circle r="15" transform="translate(50 50) scale(2.5 1)" fill="blue" stroke="red" stroke-width="6"/>)svg",
         R"svg(<path d="M5 50H95" stroke="red" stroke-width="12" stroke-dasharray="20 10"/>)svg",
         R"svg(<polygon points="50,5 78,90 5,37 95,37 22,90" fill-rule="evenodd"/>)svg",
         R"svg(<rect width="50" height="90"/><rect y="30" width="100" height="40" opacity=".3"/>)svg",
         R"svg(<path d="M10 50a40 40 0 1180 0 20 20 0 00-40 0z"/>)svg",
         R"svg(<use xlink:href="#s" x="40" width="60" height="60" fill="red"/><symbol id="s" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></symbol>)svg",
         R"svg(<svg x="50" width="50%" height="50%" viewBox="0 0 1 2" preserveAspectRatio="xMaxYMin"><rect width="100%" height="2"/></svg>)svg",
         R"svg(<rect class="a" width="10mm" height="50%"/><style>.a{fill:hsl(240,100%,50%)}</style>)svg",
         R"svg(<rect width="80" height="80" fill="rgba(255,0,0,.5)"/><rect width="40" height="40" style="fill:#0000ff80"/>)svg",
         R"svg(<g color="red"><a><circle cx="100" cy="50" r="70" fill="currentColor"/></a></g><path d="M0 0h20v20z" display="none"/>)svg",
         R"svg(<clipPath id="c"><rect width="100" height="100"/></clipPath><circle cx="50" cy="50" r="30" clip-path="url(#c)"/>)svg",
         R"svg(<marker id="m" refX="2" refY="2" markerWidth="4" markerHeight="4"><circle cx="2" cy="2" r="2" fill="red"/></marker><path d="M20 50h60" stroke="blue" stroke-width="8" marker-end="url(#m)"/>)svg",
         R"svg(<pattern id="p" width="40" height="40" patternUnits="userSpaceOnUse"><rect width="20" height="30" fill="green"/></pattern><rect width="100" height="100" fill="url(#p)"/>)svg",
         R"svg(<style>g > * { fill: red; transform: scale(2) }</style><g><rect width="30" height="40"/></g>)svg",
         R"svg(<path d="M10 10h80v80H10z L5 5 oops"/>)svg"}) {
        const ImageOverlap likeness = measureOverlap(sent(importSvg(svgOf(body))), svgOf(body));
        EXPECT_GE(std::min(likeness.overlap, likeness.agreement), 0.93) << body;
    }
}

TEST(SvgImport, HolesFollowTheFillRuleAndShowWhatIsUnder) {
    const auto across = [](const std::string& rule, const std::string& inner) {
        return colorsAt(pictureOf(R"(<rect width="100" height="100" fill="red"/><path fill-rule=")" + rule +
                                  R"(" d="M10 10H90V90H10z)" + inner + R"(M45 45H55V55H45z"/>)"),
                        {{20, 20}, {20, 50}, {35, 50}, {50, 50}});
    };
    EXPECT_EQ(across("evenodd", "M30 30H70V70H30z"), "kkrk");
    EXPECT_EQ(across("nonzero", "M30 30H70V70H30z"), "kkkk");
    EXPECT_EQ(across("nonzero", "M30 30V70H70V30z"), "kkrk");
}

TEST(SvgImport, ARingIsFourHalfCircles) {
    for (const int detail : {35, kDefaultDetail}) {
        const auto ring = shapesOf(
            R"(<circle cx="47" cy="52" r="30" fill="none" stroke="red" stroke-width="23"/>)", detail);
        const auto& nodes = std::get<wvg::Path>(ring.at(0).geometry).nodes;
        EXPECT_EQ(
            std::ranges::count(nodes, 0.5, [](const wvg::PathNode& node) { return std::abs(node.bulge); }), 4)
            << detail;
    }
}

TEST(SvgImport, FiguresAreRecognisedInPaths) {
    const auto shapes = shapesOf(R"svg(<path d="M10 30a20 20 0 0 0 40 0 20 20 0 0 0-40 0"/>
        <path d="M60 10h30v20H60z"/><rect x="10" y="60" width="30" height="30" rx="6"/>
        <ellipse rx="22" ry="10" transform="translate(72 70) rotate(22.5)"/>)svg");
    ASSERT_EQ(shapes.size(), 4U);
    const auto& circle = std::get<wvg::Ellipse>(shapes[0].geometry);
    EXPECT_EQ(circle.width, circle.height);
    EXPECT_NEAR(circle.width / kArtworkSide, 0.4, 0.005);
    EXPECT_FALSE(std::get<wvg::Rectangle>(shapes[1].geometry).rounded);
    EXPECT_TRUE(std::get<wvg::Rectangle>(shapes[2].geometry).rounded);
    EXPECT_EQ(std::get<wvg::Ellipse>(shapes[3].geometry).angle, 22.5);
}

TEST(SvgImport, AStrokeOfWvgsWidthSharesItsShapeWithTheFill) {
    const auto shapes =
        shapesOf(R"(<circle cx="50" cy="50" r="30" fill="red" stroke="blue" stroke-width="4"/>)");
    ASSERT_EQ(shapes.size(), 1U);
    EXPECT_EQ(shapes[0].style,
              (wvg::ShapeStyle{wvg::LineType::Solid, wvg::LineWidth::Thick, kBlue, true, kRed}));
}

std::vector<QString> colorsOf(const std::string& body) {
    std::vector<QString> colors;
    const auto artwork = readSvg(svgOf(body));
    for (const SvgShape& shape : artwork.value().shapesAt(kDefaultDetail))
        colors.push_back(shape.color.name());
    return colors;
}

TEST(SvgImport, ATranslucentGroupKeepsEachOfItsShapes) {
    const std::string two =
        R"(<rect width="40" height="40"/> <rect x="60" width="40" height="40" fill="red"/>)";
    for (const std::string& body : {
             R"(<g opacity=".2">)" + two + "</g>",
             R"(<g style="opacity: .4"><g opacity=".5"><a>)" + two + "</a></g></g>",
             R"(<style>.faint { opacity: .2 }</style><g class="faint">)" + two + "</g>",
             R"(<switch opacity=".2"><g>)" + two + R"(</g><circle r="99"/></switch>)",
             R"(<symbol id="s">)" + two + R"(</symbol><use href="#s" opacity=".2"/>)",
         })
        EXPECT_THAT(colorsOf(body), ElementsAre("#cccccc", "#ffcccc")) << body;
}

TEST(SvgImport, ASwitchShowsItsFirstChildWhoseConditionsHold) {
    EXPECT_THAT(
        colorsOf(
            R"(<switch> <foreignObject requiredExtensions="urn:x"/> <circle r="9" fill="red" requiredExtensions="urn:x"/>
        <circle r="9" fill="red" systemLanguage="tlh, zu-ZA"/> <circle r="9" fill="blue"/> <circle r="50"/></switch>)"),
        ElementsAre("#0000ff"));
}

TEST(SvgImport, ClipsAndMasksCutTheGeometry) {
    for (const char* cut :
         {R"svg(<clipPath id="c"><rect width="50" height="100"/></clipPath><g clip-path="url(#c)">)svg",
          R"svg(<mask id="c"><rect width="50" height="100" fill="white"/></mask><g mask="url(#c)">)svg"}) {
        const auto shapes =
            shapesOf(std::string(cut) + R"(<rect x="20" y="20" width="60" height="40" fill="red"/></g>)");
        ASSERT_EQ(shapes.size(), 1U) << cut;
        EXPECT_NEAR(std::get<wvg::Rectangle>(shapes[0].geometry).width / kArtworkSide, 0.3, 0.01) << cut;
    }
}

TEST(SvgImport, AGradientHasMoreBandsAtMoreDetail) {
    const std::string body =
        R"svg(<linearGradient id="g"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient>
<rect y="20" width="100" height="60" fill="url(#g)"/>)svg";
    EXPECT_LT(shapesOf(body, 10).size(), shapesOf(body).size());
    EXPECT_LT(shapesOf(body).size(), shapesOf(body, 90).size());
    const QImage picture = pictureOf(body);
    for (int x = 2; x < 98; ++x)
        EXPECT_NEAR(qBlue(picture.pixel(x, 50)), 2.55 * x, 36) << x;
}

TEST(SvgImport, HiddenShapesCostNothing) {
    const std::string top = R"(<rect x="10" y="10" width="60" height="60" fill="red"/>)";
    EXPECT_EQ(
        shapesOf(R"(<circle cx="40" cy="40" r="20"/><rect x="10" y="10" width="60" height="60"/>)" + top),
        shapesOf(top));
}

TEST(SvgImport, HairlinesDoNotMakeABlot) {
    std::string lines;
    for (int y = 20; y < 80; ++y)
        lines += "M20 " + std::to_string(y) + "h60";
    const int tone =
        qGray(pictureOf(R"(<path stroke="black" stroke-width=".1" d=")" + lines + R"("/>)").pixel(50, 50));
    EXPECT_NEAR(tone, 225, 20);
}

TEST(SvgImport, AResultThatIsVisiblyOffHasAWarning) {
    const SvgArtwork artwork =
        readSvg(svgOf(R"(<circle cx="25" cy="50" r="24"/><circle cx="75" cy="50" r="20" fill="red"/>)"))
            .value();
    const FittedDrawing whole = fitAtDetail(artwork, 0).value();
    EXPECT_THAT(idsOf(fitAtDetail(artwork).value().notes), testing::IsEmpty());
    EXPECT_THAT(idsOf(fitToOctets(artwork, whole.stream.size() - 1).value().notes),
                Contains("drawing-differs"));
}

TEST(SvgImport, ShapesInRowsAndColumnsBecomeArrays) {
    const auto latticeOf = [](int side) {
        std::string body;
        for (int at = 0; at < side * side; ++at)
            body += R"(<circle r="4" cx=")" + std::to_string(16 + at % side * 16) + R"(" cy=")" +
                    std::to_string(16 + at / side * 16) + R"("/>)";
        return R"(<svg viewBox="0 0 128 128">)" + body + "</svg>";
    };
    const auto gridded = [&](int side) {
        return importSvg(QByteArray::fromStdString(latticeOf(side)), 70).value();
    };
    const FittedDrawing many = gridded(7);
    EXPECT_LE(many.stream.size(), gridded(3).stream.size() + 4);
    EXPECT_EQ(drawing::render(sent(many), 200).image, drawing::render(many.drawing, 200).image);
}

TEST(SvgImport, WhatCannotBeKeptIsNamed) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"svg-gradient",
         R"svg(<path d="M0 0h9v9z" fill="url(#g)"/><linearGradient id="g"><stop stop-color="red"/><stop offset="1"/></linearGradient>)svg"},
        {"svg-opacity", R"(<g opacity=".5"><path d="M0 0h9v9z"/></g>)"},
        {"svg-dashes", R"(<path d="M0 9h90" stroke="red" stroke-dasharray="3"/>)"},
        {"svg-dashes", R"(<path d="M0 9h90" stroke="red" stroke-width="9" stroke-dasharray=".02"/>)"},
        {"svg-line-style", R"(<path d="M0 9h90" stroke="red" stroke-width=".3"/>)"},
        {"svg-image", R"svg(<rect width="50" height="50" style="filter: blur(2px)"/>)svg"},
        {"svg-pattern",
         R"svg(<pattern id="p" width=".5" height=".5"><circle r="9"/></pattern><path d="M0 0h90v90z" fill="url(#p)"/>)svg"},
        {"svg-animation", R"(<circle r="9"><animate attributeName="r"/></circle>)"},
        {"svg-element", "<foreignObject/>"},
        {"svg-text-path", "<text><textPath>a</textPath></text>"},
        {"svg-missing-target", R"(<use href="#nothing"/>)"},
        {"svg-path", R"(<path d="M0 0h9v9L3"/>)"},
        {"svg-length", R"(<circle r="wide"/>)"},
        {"svg-colour", R"(<circle r="9" fill="bleu"/>)"},
        {"svg-empty", ""},
    };
    for (const auto& [id, body] : cases)
        EXPECT_THAT(idsOf(importSvg(svgOf(body)).value().notes), Contains(id)) << body;
    EXPECT_THAT(readSvg(svgOf(R"(<title>a</title><defs/><circle r="9" style="filter:none"/>)")).value().notes,
                testing::IsEmpty());
}

TEST(SvgImport, NoOtherFileIsRead) {
    const QTemporaryDir folder;
    QImage red(4, 4, QImage::Format_RGB32);
    red.fill(Qt::red);
    ASSERT_TRUE(red.save(folder.filePath(u"a.png"_qs)));
    ASSERT_TRUE(writeFile(folder.filePath(u"a.css"_qs), asBytes("circle { fill: red }"_qba)));
    ASSERT_TRUE(
        writeFile(folder.filePath(u"a.svg"_qs), asBytes(svgOf(R"(<rect id="r" width="99" height="99"/>)"))));
    const QString file = uR"(<?xml-stylesheet type="text/css" href="%1/a.css"?>
        <!DOCTYPE svg [<!ENTITY other SYSTEM "%1/a.svg">]>
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100"><style>@import "%1/a.css";</style>
        <circle r="9"/>&other;<use href="%1/a.svg#r"/><image width="99" height="99" href="%1/a.png"/></svg>)"_qs;
    const SvgArtwork artwork = readSvg(file.arg(folder.path()).toUtf8()).value();
    ASSERT_EQ(artwork.levels.at(0).size(), 1U);
    EXPECT_EQ(artwork.levels[0][0].color, QColor(Qt::black));
    EXPECT_THAT(idsOf(artwork.notes), ElementsAre("svg-other-file"));
    const QImage picture = readSvgAsPicture(file.arg(folder.path()).toUtf8()).value().frames.at(0).image;
    EXPECT_EQ(colorsAt(picture, {{2, 2}, {50, 50}}), "kw");
}

TEST(SvgImport, FilesReadAsPeopleSaveThem) {
    const QString text = QString::fromUtf8(svgOf(R"(<text x="9" y="50">é</text>)"));
    const auto declared = [&](const QString& encoding) {
        return uR"(<?xml version="1.0" encoding="%1"?>)"_qs.arg(encoding) + text;
    };
    const Bytes clean = importSvg(text.toUtf8()).value().stream;
    for (const QByteArray& file : std::initializer_list<QByteArray>{
             "\xEF\xBB\xBF" + text.toUtf8(), "\r\n\r\n" + declared(u"UTF-8"_qs).toUtf8(),
             QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(declared(u"UTF-8"_qs)),
             QStringEncoder(QStringEncoder::Utf16BE)(declared(u"UTF-16"_qs)),
             declared(u"windows-1252"_qs).toLatin1()})
        EXPECT_EQ(importSvg(file).value().stream, clean) << file.toHex().left(20).data();

    // By gzip, from the text below.
    const QByteArray zipped = toByteArray(
        hex("1F 8B 08 00 00 00 00 00 00 03 B3 29 2E 4B 57 28 CB 4C 2D 77 CA AF B0 55 32 50 30 50 B0 54 B0 54 "
            "B2 B3 49 CE 2C 4A CE 49 55 28 B2 55 32 55 D2 B7 B3 D1 07 2A B3 03 00 CB C7 F1 6F 2C 00 00 00"));
    EXPECT_EQ(importSvg(zipped).value().stream,
              importSvg(R"(<svg viewBox="0 0 9 9"><circle r="5"/></svg>)").value().stream);
    EXPECT_EQ(refusalOf(zipped.chopped(12)), "svg-compression@0");
}

TEST(SvgImport, BadFilesAreRefusedWithTheirPlace) {
    EXPECT_EQ(refusalOf(""), "svg-syntax@1");
    EXPECT_EQ(refusalOf("\n\n" + svgOf("<g>\n</h>")), "svg-syntax@5");
    EXPECT_EQ(refusalOf("<html/>"), "not-svg@1");
    EXPECT_EQ(refusalOf(R"(<svg viewBox="0 0 1e9 1"/>)"), "svg-size@1");
    EXPECT_EQ(refusalOf(svgOf(repeated("<g>", 64) + repeated("</g>", 64))), "too-deep@2");
    EXPECT_EQ(refusalOf(svgOf("<g id=\"a\">\n<use href=\"#a\"/></g>")), "svg-use-loop@3");

    EXPECT_EQ(refusalOf(svgOf("<path d=\"M0 0" + repeated("h90v1h-90z", 300) + "\"/>")),
              "svg-too-intricate@0");

    std::string bomb = R"(<defs><circle id="n0" r="9"/>)";
    for (int level = 1; level < 10; ++level)
        bomb += "\n<g id=\"n" + std::to_string(level) + "\">" +
                repeated("<use href=\"#n" + std::to_string(level - 1) + "\"/>", 10) + "</g>";
    EXPECT_EQ(refusalOf(svgOf(bomb + R"(</defs><use href="#n9"/>)")), "too-many-elements@8");
}

}  // namespace
}  // namespace ems::svg
