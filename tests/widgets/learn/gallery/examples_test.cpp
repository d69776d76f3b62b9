#include "core/analysis/conformance/conformance.h"
#include "core/content/midi/mip.h"
#include "core/content/midi/smf.h"
#include "core/media/render/screen_layout.h"
#include "core/platform/translation/language.h"
#include "core/sms/reassembly/handset_behavior.h"
#include "core/sms/reassembly/read_back.h"
#include "tests/support/files.h"
#include "widgets/learn/gallery/example_thumbnail.h"
#include "widgets/learn/gallery/examples.h"

#include <gmock/gmock.h>

#include <algorithm>
#include <set>
#include <utility>

namespace ems::ui {
namespace {

using testing::Contains;
using testing::IsSupersetOf;
using testing::SizeIs;

struct SentExample {
    std::string name;
    ParsedDocument document;
    Plan plan;
    std::shared_ptr<const DecodedMessage> received;
};

SentExample sent(const Example& example) {
    ParsedDocument document = readExample(example);
    Plan plan = planMessage(document.message);
    auto received = std::make_shared<const DecodedMessage>(readBack(plan, Explain::Yes));
    return {example.name, std::move(document), std::move(plan), std::move(received)};
}

SentExample sent(std::string_view name) {
    const auto all = examples();
    const auto found = std::ranges::find(all, name, &Example::name);
    return sent(found == all.end() ? Example{} : *found);
}

std::vector<SentExample> allSent() {
    std::vector<SentExample> all;
    for (const Example& example : examples())
        all.push_back(sent(example));
    return all;
}

/// What arrives, and so not merely what the documents ask for.
template <typename Kind>
std::vector<Kind> arriving(const std::vector<SentExample>& all) {
    std::vector<Kind> found;
    for (const SentExample& each : all)
        for (const ContentItem& item : each.received->message.content)
            if (const auto* wanted = std::get_if<Kind>(&item))
                found.push_back(*wanted);
    return found;
}

TEST(Examples, AreTheFilesOfTheFolder) {
    std::set<std::string> listed;
    for (const Example& example : examples())
        listed.insert(std::string(example.name).append(".ems.json"));
    std::set<std::string> files;
    for (const auto& path : test::filesIn(test::sourcePath("examples"), ".ems.json"))
        files.insert(path.filename());
    EXPECT_EQ(listed, files);
    EXPECT_EQ(listed.size(), examples().size());
    EXPECT_GE(listed.size(), 20U);
}

TEST(Examples, ReadPlanAndPassTheCheckWithoutAWarning) {
    for (const SentExample& each : allSent()) {
        SCOPED_TRACE(each.name);
        EXPECT_FALSE(each.plan.segments.empty());
        Problems problems = each.document.problems;
        append(problems, each.plan.problems);
        append(problems, checkConformance(*each.received));
        // The larger pictures show what compression can do, beyond what every receiver must take.
        std::erase_if(problems, [](const Problem& found) { return found.id == "extended-over-eight"; });
        for (const Problem& problem : problems)
            EXPECT_EQ(problem.severity, Severity::Note) << translated(problem).toStdString();
    }
}

TEST(Examples, CoverEveryKindOfObject) {
    std::set<std::size_t> kinds;
    std::set<Depth> depths;
    std::set<int> sounds;
    std::set<int> smileys;
    for (const Object& object : arriving<Object>(allSent())) {
        kinds.insert(object.media.index());
        if (const auto* picture = std::get_if<Picture>(&object.media))
            depths.insert(picture->bitmap.depth());
        if (const auto* sound = std::get_if<PredefinedSound>(&object.media))
            sounds.insert(sound->number);
        if (const auto* smiley = std::get_if<PredefinedAnimation>(&object.media))
            smileys.insert(smiley->number);
    }
    // Nobody writes this one: it holds what was received and not understood.
    kinds.insert(Media(OpaqueObject{}).index());
    kinds.insert(Media(SegmentCut{}).index());
    EXPECT_THAT(kinds, SizeIs(std::variant_size_v<Media>));
    EXPECT_THAT(depths, SizeIs(3));
    EXPECT_THAT(sounds, SizeIs(10));
    EXPECT_THAT(smileys, SizeIs(15));
}

TEST(Examples, CoverEveryStyle) {
    std::set<TextColor> colors;
    std::set<FontSize> sizes;
    std::set<TextAlignment> alignments;
    const std::vector<TextRun> runs = arriving<TextRun>({sent("styles")});
    for (const TextRun& run : runs) {
        colors.insert({run.style.color, run.style.background});
        sizes.insert(run.style.size);
        alignments.insert(run.style.align);
    }
    EXPECT_THAT(colors, SizeIs(16));
    EXPECT_THAT(sizes, SizeIs(3));
    EXPECT_THAT(alignments, IsSupersetOf({TextAlignment::Left, TextAlignment::Center, TextAlignment::Right}));
    for (const auto flag :
         {&TextStyle::bold, &TextStyle::italic, &TextStyle::underline, &TextStyle::strikethrough})
        EXPECT_TRUE(std::ranges::any_of(runs, [flag](const TextRun& run) { return run.style.*flag; }));
}

TEST(Examples, CoverEveryElementOfContentAndEveryKindOfMessage) {
    std::set<int> elements;
    std::set<Alphabet> alphabets;
    std::set<PduType> types;
    std::set<NokiaKind> nokiaKinds;
    for (const SentExample& each : allSent()) {
        for (const DecodedPdu& part : each.received->parts)
            for (const Element& element : part.pdu.value().userData.header)
                elements.insert(std::to_underlying(ieiOf(element)));
        alphabets.insert(each.received->alphabet);
        const Envelope& envelope = each.received->message.envelope;
        types.insert(envelope.head.type());
        if (envelope.nokia)
            nokiaKinds.insert(envelope.nokia->kind);
    }
    for (int iei = 0x0A; iei <= 0x19; ++iei)
        EXPECT_THAT(elements, Contains(iei));
    EXPECT_THAT(elements, IsSupersetOf({0x00, 0x01, 0x05, 0x21, 0x25}));
    EXPECT_THAT(alphabets, SizeIs(3));
    EXPECT_THAT(types, IsSupersetOf({PduType::Submit, PduType::Deliver, PduType::StatusReport,
                                     PduType::Broadcast, PduType::Ussd}));
    EXPECT_THAT(nokiaKinds, SizeIs(9));
}

TEST(Examples, DoWhatTheirDescriptionsSay) {
    SentExample turkish = sent("turkish");
    EXPECT_THAT(turkish.plan.segments, SizeIs(1));
    turkish.document.message.options.alphabet = AlphabetChoice::Ucs2;
    EXPECT_THAT(planMessage(turkish.document.message).segments, SizeIs(3));

    EXPECT_THAT(sent("medal").plan.segments, SizeIs(1));
    EXPECT_THAT(sent("broadcast").plan.segments, SizeIs(2));
    EXPECT_THAT(sent("story").plan.segments, SizeIs(3));
    EXPECT_THAT(sent("nokia-ringtone").plan.segments, SizeIs(1));
    EXPECT_EQ(handsetBehaviorFor(*sent("flash").received).disposition, HandsetBehavior::Disposition::Flash);
    EXPECT_THAT(handsetBehaviorFor(*sent("voicemail").received).indicators,
                testing::ElementsAre(testing::Field(&WaitingIndicator::count, 3)));
    EXPECT_TRUE(ScreenLayout(sent("windmill").received).nextChange({0, 0, 160, 200}, 0));

    const Media waltz = arriving<Object>({sent("waltz")}).at(1).media;
    EXPECT_THAT(midi::mipOf(midi::readSong(std::get<Midi>(waltz).file).value()),
                testing::Optional(SizeIs(3)));
}

TEST(Examples, HaveThumbnailsThatAllDiffer) {
    std::vector<QImage> seen;
    for (const Example& example : examples()) {
        const QImage image = renderThumbnail(example, 2).image;
        EXPECT_EQ(image.size(), QSize(400, 300));
        EXPECT_EQ(std::ranges::count(seen, image), 0) << example.name;
        seen.push_back(image);
    }
}

}  // namespace
}  // namespace ems::ui
