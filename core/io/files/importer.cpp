#include "core/io/files/file_formats.h"
#include "core/io/files/image_files.h"
#include "core/io/files/sound_files.h"
#include "core/media/adapt/original.h"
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

Object withOriginal(Media media, std::optional<OriginalSource> original) {
    Object object{std::move(media)};
    setOriginal(object, std::move(original));
    return object;
}

Result<std::vector<Object>> toObjects(const std::vector<Media>& all, const InputFile&,
                                      const ImportOptions& options, Problems& notes) {
    std::vector<Object> objects;
    for (const Media& media : all) {
        auto fitted = options.budget ? fitObject(media, *options.budget, notes) : media;
        if (!fitted)
            return fail(fitted.error());
        const auto* whole = std::get_if<Midi>(&media);
        const bool shortened = options.keepOriginal && whole && *fitted != media;
        objects.push_back(withOriginal(std::move(*fitted),
                                       shortened ? std::optional<OriginalSource>(*whole) : std::nullopt));
    }
    return objects;
}

Result<std::vector<Object>> toObjects(const imaging::SourceImage& source, const InputFile&,
                                      const ImportOptions& options, Problems& notes) {
    const auto& budget = options.budget;
    const auto settings =
        budget ? imaging::fitToSegments(source, options.picture, budget->forPictures()) : options.picture;
    const auto media = settings ? imaging::convert(source, *settings, notes) : fail(settings.error());
    if (!media)
        return fail(media.error());
    return std::vector{
        withOriginal(*media, options.keepOriginal ? originalFrom(source, *settings, *media) : std::nullopt)};
}

Result<std::vector<Object>> toObjects(const svg::FittedDrawing& fitted, const InputFile& file,
                                      const ImportOptions& options, Problems& notes) {
    append(notes, fitted.notes);
    return std::vector{withOriginal(Drawing{fitted.stream}, options.keepOriginal && looksLikeSvg(file)
                                                                ? originalFromSvg(file.contents)
                                                                : std::nullopt)};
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

Result<std::vector<Object>> importObjects(const InputFile& file, const ImportOptions& options,
                                          Problems& notes) {
    return withFileName(file.path, notes, [&](Problems& found) {
        const auto read = detectFileFormat(file).reading.read(file, options, found);
        const auto convert = [&](const auto& contents) { return toObjects(contents, file, options, found); };
        return read ? std::visit(convert, read->contents) : fail(read.error());
    });
}

Result<std::vector<Media>> importFile(const InputFile& file, ImportOptions options, Problems& notes) {
    options.keepOriginal = false;
    auto objects = importObjects(file, options, notes);
    if (!objects)
        return fail(std::move(objects.error()));
    std::vector<Media> all;
    for (Object& object : *objects)
        all.push_back(std::move(object.media));
    return all;
}

}  // namespace ems
