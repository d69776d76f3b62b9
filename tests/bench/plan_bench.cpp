// The planner: its speed beside libGammu, how it grows, and the segments that it saves.
#include "core/sms/planner/plan_cache.h"
#include "core/sms/reassembly/read_back.h"
#include "tests/support/greedy_packer.h"
#include "tests/support/random_message.h"

#ifdef EMS_HAVE_GAMMU
#include "tests/bench/gammu_encoder.h"
#endif

#include <benchmark/benchmark.h>

#include <ctime>
#include <filesystem>
#include <fstream>
#include <sstream>

namespace ems::test {
namespace {

std::u16string proseOf(std::size_t size) {
    std::u16string all;
    while (all.size() < size)
        all += u"Meet me at the old harbour at 7, and bring the map. ";
    return all.substr(0, size);
}

/// Text with an object after each stretch of it.
Content basicEmsOf(int objects, std::size_t charactersBetween) {
    RandomGenerator generator(1);
    Content content;
    for (int index = 0; index < objects; ++index) {
        content.emplace_back(TextRun{proseOf(charactersBetween), {}});
        content.emplace_back(Object{index % 3 == 0   ? Media(Picture{generator.bitmap(16, 16, Depth::Mono)})
                                    : index % 3 == 1 ? Media(PredefinedSound{octet(index % 10)})
                                                     : Media(PredefinedAnimation{octet(index % 15)})});
    }
    return content;
}

/// Flat areas with a little noise, which compress to between a half and two thirds.
Bitmap paintingOf(int side, Depth depth, unsigned seed) {
    RandomGenerator generator(seed);
    Bitmap bitmap(side, side, depth);
    for (int y = 0; y < side; ++y)
        for (int x = 0; x < side; ++x)
            bitmap.set(x, y,
                       octet((generator.oneIn(10) ? generator.below(64) : x / 24 + y / 16 * 5) %
                             paletteSize(depth)));
    return bitmap;
}

/// The processor time of one call in microseconds, over enough calls to measure.
template <typename Work>
double microsecondsOf(Work work) {
    const std::clock_t start = std::clock();
    int calls = 0;
    for (int batch = 1; std::clock() - start < CLOCKS_PER_SEC / 100; batch *= 2)
        for (int call = 0; call < batch; ++call, ++calls)
            benchmark::DoNotOptimize(work());
    return 1e6 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / calls;
}

/// Times two works in turn, so that a busy machine slows both alike.
template <typename First, typename Second>
void compareTimes(benchmark::State& state, const char* firstName, First first, const char* secondName,
                  Second second) {
    std::array<double, 2> total{};
    for ([[maybe_unused]] auto round : state) {
        total[0] += microsecondsOf(first);
        total[1] += microsecondsOf(second);
    }
    state.counters[firstName] = {total[0], benchmark::Counter::kAvgIterations};
    state.counters[secondName] = {total[1], benchmark::Counter::kAvgIterations};
    state.counters["ratio"] = total[1] / total[0];
}

void noteSegments(benchmark::State& state, const Plan& plan) {
    state.counters["segments"] = static_cast<double>(plan.segments.size());
    state.counters["proved"] = plan.provedMinimal ? 1 : 0;
    if (plan.segments.empty())
        state.SkipWithError("The message cannot be sent.");
}

#ifdef EMS_HAVE_GAMMU

/// The same objects in UCS-2, each where Gammu has room for it: five characters into every other segment.
Content emsForGammu(int objects, std::size_t lastCharacters) {
    Content content = basicEmsOf(objects, 1);
    std::size_t characters = 5;
    for (ContentItem& item : content) {
        if (auto* run = std::get_if<TextRun>(&item))
            run->text.assign(characters, u'ж');
        else
            characters = objects == 3                                     ? 10
                         : framesOf(std::get<Object>(item).media).empty() ? 64 + 66
                                                                          : 49 + 66;
    }
    content.emplace_back(TextRun{std::u16string(lastCharacters, u'ж'), {}});
    return content;
}

void planBesideGammu(benchmark::State& state, const Content& content, const char* profile) {
    const Message message{.options = {.profile = findProfile(profile)}, .content = content};
    GammuEncoder gammu(content);
    if (!gammu.correctSegments(content))
        state.SkipWithError("Gammu does not encode this message correctly.");
    compareTimes(
        state, "ours_us", [&] { return planMessage(message); }, "gammu_us", [&] { return gammu.encode(); });
    noteSegments(state, planMessage(message));
}
BENCHMARK_CAPTURE(planBesideGammu, text1, {TextRun{proseOf(150), {}}}, "extended");
BENCHMARK_CAPTURE(planBesideGammu, text10, {TextRun{proseOf(1500), {}}}, "extended");
BENCHMARK_CAPTURE(planBesideGammu, text47, {TextRun{proseOf(7150), {}}}, "extended");
BENCHMARK_CAPTURE(planBesideGammu, basic1, emsForGammu(3, 20), "basic");
BENCHMARK_CAPTURE(planBesideGammu, basic10, emsForGammu(5, 110), "basic");
BENCHMARK_CAPTURE(planBesideGammu, basic47, emsForGammu(24, 55), "basic");
BENCHMARK_CAPTURE(planBesideGammu, basic1Searched, emsForGammu(3, 20), "extended");
BENCHMARK_CAPTURE(planBesideGammu, basic10Searched, emsForGammu(5, 110), "extended");
BENCHMARK_CAPTURE(planBesideGammu, basic47Searched, emsForGammu(24, 55), "extended");

#endif

Content mixedContentOf(unsigned seed, int parts) {
    RandomGenerator generator(seed);
    Content content;
    for (; parts > 0; --parts)
        for (ContentItem& item : generator.message("extended").content)
            content.push_back(std::move(item));
    return content;
}

void planTenTimes(benchmark::State& state, const Content& once, const Content& tenTimes) {
    const Message small{.content = once};
    const Message large{.content = tenTimes};
    compareTimes(
        state, "once_us", [&] { return planMessage(small); }, "tenfold_us",
        [&] { return planMessage(large); });
    noteSegments(state, planMessage(large));
}
BENCHMARK_CAPTURE(planTenTimes, text, {TextRun{proseOf(3800), {}}}, {TextRun{proseOf(38000), {}}});
BENCHMARK_CAPTURE(planTenTimes, basicObjects, basicEmsOf(30, 60), basicEmsOf(300, 60));
BENCHMARK_CAPTURE(planTenTimes, mixedObjects, mixedContentOf(1, 6), mixedContentOf(1, 60));

/// Each of 200 mixed messages of 8 to 12 segments.
void planTenSegments(benchmark::State& state) {
    std::vector<Message> messages;
    for (unsigned seed = 0; messages.size() < 200; ++seed)
        if (Message each{.content = mixedContentOf(seed, 3)}; planMessage(each).segments.size() - 8 <= 4)
            messages.push_back(std::move(each));
    std::vector<double> times;
    for ([[maybe_unused]] auto round : state)
        for (const Message& message : messages)
            times.push_back(microsecondsOf([&] { return planMessage(message); }));
    std::ranges::sort(times);
    state.counters["median_us"] = times[times.size() / 2];
    state.counters["p99_us"] = times[times.size() * 99 / 100 - 1];
    state.counters["proved_%"] =
        static_cast<double>(std::ranges::count_if(
            messages, [](const Message& each) { return planMessage(each).provedMinimal; })) /
        2;
}
BENCHMARK(planTenSegments)->Iterations(1);

/// A key before the picture changes its position, and so the stream.
void planLongest(benchmark::State& state, bool cached) {
    Message message{.content = basicEmsOf(6, 60)};
    message.content.emplace_back(TextRun{proseOf(100), {.bold = true}});
    message.content.emplace_back(Object{Picture{paintingOf(255, Depth::Color, 1)}});
    message.content.emplace_back(TextRun{proseOf(100), {}});
    auto& last = std::get<TextRun>(message.content.back()).text;
    last = proseOf(100 + 152 * (255 - planMessage(message).segments.size()) - 60);
    PlanCache cache;
    std::size_t keys = 0;
    for ([[maybe_unused]] auto round : state) {
        std::get<TextRun>(message.content.front()).text = proseOf(60 + keys++ % 40);
        benchmark::DoNotOptimize(cached ? planMessage(message, cache) : planMessage(message));
    }
    noteSegments(state, planMessage(message));
}
BENCHMARK_CAPTURE(planLongest, afresh, false)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(planLongest, cached, true)->Unit(benchmark::kMillisecond);

enum class WithGammu : bool { No, Yes };

void countSegmentsOf(benchmark::State& state, const std::vector<Content>& contents,
                     [[maybe_unused]] WithGammu gammu) {
    if (contents.empty())
        state.SkipWithError("Debian's xbitmaps are not installed.");
    for ([[maybe_unused]] auto round : state) {
        for (const Content& content : contents) {
            const Message message{.content = content};
            const Plan plan = planMessage(message);
            state.counters["messages"] += 1;
            state.counters["proved"] += plan.provedMinimal ? 1 : 0;
            state.counters["ours"] += static_cast<double>(plan.segments.size());
            state.counters["greedy"] += static_cast<double>(GreedyPacker::segmentsFor(message));
#ifdef EMS_HAVE_GAMMU
            // Only on the messages that Gammu gets right can the two be compared.
            if (const auto theirs =
                    gammu == WithGammu::Yes ? GammuEncoder(content).correctSegments(content) : std::nullopt) {
                state.counters["gammu_right"] += 1;
                state.counters["gammu_on_those"] += static_cast<double>(*theirs);
                state.counters["ours_on_those"] += static_cast<double>(plan.segments.size());
            }
#endif
        }
    }
}

void segmentsOfMixed(benchmark::State& state) {
    std::vector<Content> contents(300);
    for (unsigned seed = 0; seed < contents.size(); ++seed)
        contents[seed] = mixedContentOf(seed, static_cast<int>(1 + seed % 6));
    countSegmentsOf(state, contents, WithGammu::No);
}
BENCHMARK(segmentsOfMixed)->Iterations(1);

/// Only what Gammu can send.
void segmentsOfBasic(benchmark::State& state) {
    std::vector<Content> contents(300);
    RandomGenerator generator(1);
    for (Content& content : contents) {
        for (int count = generator.between(1, 3); count > 0; --count) {
            content.emplace_back(TextRun{u"ж" + proseOf(generator.between(0, 70)), {}});
            content.emplace_back(Object{generator.oneIn(3)
                                            ? Media(PredefinedSound{1})
                                            : Media(Picture{generator.bitmap(16, 16, Depth::Mono)})});
        }
    }
    countSegmentsOf(state, contents, WithGammu::Yes);
}
BENCHMARK(segmentsOfBasic)->Iterations(1);

Bitmap xbitmapIn(const std::filesystem::path& file) {
    std::ostringstream all;
    all << std::ifstream(file).rdbuf();
    const std::string source = all.str();
    const auto numberAfter = [&](std::string_view key) {
        return std::stoi(source.substr(source.find(key) + key.size(), 9));
    };
    Bitmap bitmap(numberAfter("_width"), numberAfter("_height"), Depth::Mono);
    std::size_t at = source.find('{');
    for (int y = 0; y < bitmap.height(); ++y) {
        for (int x = 0, bits = 0; x < bitmap.width(); ++x, bits >>= 1) {
            if (x % 8 == 0) {
                at = source.find("0x", at + 1);
                bits = std::stoi(source.substr(at, 4), nullptr, 16);
            }
            bitmap.set(x, y, octet(bits & 1));
        }
    }
    return bitmap;
}

/// Those whose name starts so, and that have at most so many pixels a side.
void segmentsOfXbitmaps(benchmark::State& state, std::string_view name, int side, WithGammu gammu) {
    std::vector<Content> contents;
    std::error_code missing;
    for (const auto& file : std::filesystem::directory_iterator("/usr/include/X11/bitmaps", missing))
        if (Bitmap bitmap = xbitmapIn(file.path()); file.path().filename().string().starts_with(name) &&
                                                    std::max(bitmap.width(), bitmap.height()) <= side)
            contents.push_back({Object{Picture{std::move(bitmap)}}});
    countSegmentsOf(state, contents, gammu);
}
BENCHMARK_CAPTURE(segmentsOfXbitmaps, calculator, "calculator", 255, WithGammu::No)->Iterations(1);
BENCHMARK_CAPTURE(segmentsOfXbitmaps, xlogo64, "xlogo64", 255, WithGammu::No)->Iterations(1);
BENCHMARK_CAPTURE(segmentsOfXbitmaps, upTo32Pixels, "", 32, WithGammu::Yes)->Iterations(1);
BENCHMARK_CAPTURE(segmentsOfXbitmaps, all, "", 255, WithGammu::No)->Iterations(1);

}  // namespace
}  // namespace ems::test
