#include "core/io/files/file_formats.h"
#include "core/io/files/sound_files.h"
#include "core/media/render/screen_layout.h"
#include "core/platform/files/files.h"
#include "core/sms/planner/cost.h"

namespace ems {

namespace {

constexpr ProblemKind kCannotShorten{
    "does-not-fit", Severity::Error, "",
    sayN("Problem", "The %1 takes %n segment(s) and cannot be made shorter.")};

/// Of the finished objects, only a sound can be shortened.
Result<Media> fitObject(const Media& media, const SegmentBudget& budget, Problems& notes) {
    // If the profile cannot send the object at any length, the planner's error is the one to report.
    const auto cost = costOf({media}, budget.options);
    if (isSound(media)) {
        auto fitted = fitSound(media, budget.segments, budget.counter(), notes);
        return fitted || cost ? fitted : fail(cost.error());
    }
    if (!cost)
        return fail(cost.error());
    if (cost->segments > budget.segments)
        return fail(kCannotShorten(cost->segments, kindOf(media)));
    return media;
}

Result<std::vector<Media>> toObjects(std::vector<Media>& objects, const ImportOptions& options,
                                     Problems& notes) {
    for (Media& media : options.budget ? std::span(objects) : std::span<Media>()) {
        auto fitted = fitObject(media, *options.budget, notes);
        if (!fitted)
            return fail(fitted.error());
        media = std::move(*fitted);
    }
    return std::move(objects);
}

Result<std::vector<Media>> toObjects(const imaging::SourceImage& source, const ImportOptions& options,
                                     Problems& notes) {
    const auto& budget = options.budget;
    const auto settings =
        budget ? imaging::fitToSegments(source, options.picture, budget->forPictures()) : options.picture;
    auto media = settings ? imaging::convert(source, *settings, notes) : fail(settings.error());
    if (!media)
        return fail(media.error());
    return std::vector{std::move(*media)};
}

Result<std::vector<Media>> toObjects(const svg::FittedDrawing& fitted, const ImportOptions&,
                                     Problems& notes) {
    append(notes, fitted.notes);
    return std::vector<Media>{Drawing{fitted.stream}};
}

}  // namespace

imaging::ImageSegmentCounter SegmentBudget::counter() const {
    return [encoding = options](const Media& media) {
        const auto cost = costOf({media}, encoding);
        return cost ? std::optional(cost->segments) : std::nullopt;
    };
}

imaging::FitBudget SegmentBudget::forPictures() const {
    return {segments, counter(), screenWidthOf(*options.profile), forEveryReceiver};
}

Result<std::vector<Media>> importFile(const InputFile& file, const ImportOptions& options, Problems& notes) {
    return withFileName(file.path, notes, [&](Problems& found) {
        auto read = detectFileFormat(file).reading.read(file, options, found);
        const auto convert = [&](auto& contents) { return toObjects(contents, options, found); };
        return read ? std::visit(convert, read->contents) : fail(read.error());
    });
}

}  // namespace ems
