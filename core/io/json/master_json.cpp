#include "core/base/bytes/limits.h"
#include "core/base/bytes/overloaded.h"
#include "core/io/json/document_parts.h"
#include "core/media/adapt/master_data.h"

#include <limits>

namespace ems {

namespace {

constexpr auto kMethodWords = names::wordList("as-is", "reduced", "still", "line-art", "dithered",
                                              "four-frames", "melody", "text", "left-out");
constexpr names::EnumNames<AdaptMethod> kMethod{kMethodWords};
constexpr int kLargestNumber = std::numeric_limits<int>::max();

/// Calls `read` with the keys of each object in a list.
void forEachEntry(JsonObjectReader& keys, std::string_view key,
                  const std::function<void(JsonObjectReader&)>& read) {
    const json::array* entries = keys.list(key);
    for (std::size_t index = 0; entries && index < entries->size(); ++index) {
        JsonObjectReader entry((*entries)[index], keys.pathOf(key) + '[' + std::to_string(index) + ']',
                               keys.problems());
        read(entry);
    }
}

imaging::ImageSettings readImportSettings(JsonObjectReader& keys) {
    imaging::ImageSettings settings;
    if (auto crop = keys.object("crop")) {
        const auto number = [&crop](std::string_view key, int least) {
            return crop->number(key, least, 1'000'000).value_or(least);
        };
        const QPoint corner{number("x", 0), number("y", 0)};
        settings.crop = QRect(corner, QSize{number("width", 1), number("height", 1)});
    }
    settings.width = keys.number("width", 1, limits::kPictureSide);
    settings.height = keys.number("height", 1, limits::kPictureSide);
    settings.depth = keys.enumValue("depth", names::kDepth);
    settings.dither = keys.enumValue("dither", names::kDither);
    settings.threshold = keys.number("threshold", 0, 255).value_or(settings.threshold);
    settings.frames = keys.number("frameCount", 1, limits::kFrames);
    settings.contrast = keys.number("contrast", -100, 100).value_or(settings.contrast);
    settings.sharpening = keys.number("sharpen", 0, 100).value_or(settings.sharpening);
    settings.ditherStrength = keys.number("ditherStrength", 0, 100).value_or(settings.ditherStrength);
    settings.loss = keys.number("loss", 0, imaging::kMaxLoss).value_or(settings.loss);
    return settings;
}

void putImportSettings(JsonWriter& out, const imaging::ImageSettings& settings) {
    const imaging::ImageSettings usual;
    const auto whole = out.key("settings").object();
    if (settings.crop) {
        const auto crop = out.key("crop").object();
        out.put("x", settings.crop->x());
        out.put("y", settings.crop->y());
        out.put("width", settings.crop->width());
        out.put("height", settings.crop->height());
    }
    out.putIfSet("width", settings.width);
    out.putIfSet("height", settings.height);
    out.putIfSet("depth", settings.depth.transform(names::kDepth));
    out.putIfSet("dither", settings.dither.transform(names::kDither));
    out.putUnlessDefault("threshold", settings.threshold, usual.threshold);
    out.putIfSet("frameCount", settings.frames);
    out.putUnlessDefault("contrast", settings.contrast);
    out.putUnlessDefault("sharpen", settings.sharpening);
    out.putUnlessDefault("ditherStrength", settings.ditherStrength, usual.ditherStrength);
    out.putUnlessDefault("loss", settings.loss);
}

std::optional<OriginalSource> readOriginalSource(JsonObjectReader& keys) {
    if (auto file = keys.base64("svg"))
        return OriginalSvg{std::move(*file)};
    if (auto file = keys.base64("midi"))
        return Midi{std::move(*file)};
    OriginalImage image{.repeat = keys.number("repeat", 0, kLargestNumber).value_or(0)};
    forEachEntry(keys, "frames", [&image](JsonObjectReader& frame) {
        frame.require("base64");
        image.frames.push_back(
            {frame.base64("base64").value_or(Bytes{}), frame.number("delayMs", 1, kLargestNumber)});
    });
    if (auto settings = keys.object("settings"))
        image.settings = readImportSettings(*settings);
    if (!image.frames.empty())
        return image;
    keys.reportExpected("frames", say("Problem", "at least one frame")());
    return std::nullopt;
}

void putOriginal(JsonWriter& out, const Original& original) {
    const auto whole = out.key("original").object();
    out.put("digest", original.digest);
    std::visit(Overloaded{[&](const OriginalSvg& each) { out.put("svg", toBase64(each.file)); },
                          [&](const Midi& each) { out.put("midi", toBase64(each.file)); },
                          [&](const OriginalImage& image) {
                              putImportSettings(out, image.settings);
                              out.putUnlessDefault("repeat", image.repeat);
                              out.putObjects("frames", image.frames, [&out](const OriginalFrame& frame) {
                                  out.putIfSet("delayMs", frame.delayMs);
                                  out.put("base64", toBase64(frame.file));
                              });
                          }},
               original.source);
}

std::optional<ObjectVariant> readVariant(JsonObjectReader& keys, const FileAccess& files) {
    const auto target =
        keys.require("profile") ? keys.enumValue("profile", names::profileIndex()) : std::nullopt;
    const auto method = keys.require("method") ? keys.enumValue("method", kMethod) : std::nullopt;
    ObjectVariant variant{.digest = keys.text("digest").value_or("")};
    if (keys.find("content")) {
        ParsedDocument inner;
        readContent(keys, files, inner);
        variant.content = withoutMasterData(std::move(inner.message.content));
    }
    if (!target || !method)
        return std::nullopt;
    variant.target = &profiles()[*target];
    variant.method = *method;
    return variant;
}

}  // namespace

void readMasterData(JsonObjectReader& keys, const FileAccess& files, Object& object) {
    if (auto original = keys.object("original")) {
        std::string digest = original->text("digest").value_or(digestOf(object.media));
        if (auto source = readOriginalSource(*original))
            setMasterData(object, {Original{std::move(*source), std::move(digest)}, {}});
    }
    forEachEntry(keys, "variants", [&](JsonObjectReader& entry) {
        if (auto variant = readVariant(entry, files)) {
            if (variant->content && variant->digest.empty())
                variant->digest = digestOf(object.media);
            setVariant(object, std::move(*variant));
        }
    });
}

void putMasterData(JsonWriter& out, const MasterData& data) {
    if (!data.variants.empty())
        out.putObjects("variants", data.variants, [&out](const ObjectVariant& variant) {
            out.put("profile", variant.target->name);
            out.put("method", kMethod(variant.method));
            if (variant.content) {
                out.put("digest", variant.digest);
                writeJson(out.key("content"), *variant.content);
            }
        });
    if (data.original)
        putOriginal(out, *data.original);
}

}  // namespace ems
