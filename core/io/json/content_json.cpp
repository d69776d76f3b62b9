#include "core/base/bytes/limits.h"
#include "core/base/bytes/overloaded.h"
#include "core/base/text/unicode.h"
#include "core/io/files/file_formats.h"
#include "core/io/json/document_parts.h"
#include "core/media/adapt/master_data.h"
#include "core/platform/files/files.h"

#include <QDir>

#include <limits>

namespace ems {

namespace {

/// Text, and then the alternatives of Media in their order.
enum class JsonItemType : std::uint8_t {
    Text,
    Picture,
    Animation,
    PredefinedSound,
    PredefinedAnimation,
    Melody,
    Midi,
    VCard,
    VCalendar,
    Opaque,
    Data,
    Drawing,
    Link,
    Cut,
};

constexpr auto kItemTypeWords =
    names::wordList("text", "picture", "animation", "predefined-sound", "predefined-animation", "melody",
                    "midi", "vcard", "vcalendar", "object", "data", "drawing", "link", "cut");
static_assert(kItemTypeWords.size() == std::variant_size_v<Media> + 1,
              "One word for each kind, and the schema");
constexpr names::EnumNames<JsonItemType> kItemType{kItemTypeWords};

constexpr int kAnyCount = std::numeric_limits<int>::max();

constexpr ProblemKind kFrameSizeMismatch{
    "uneven-frames", Severity::Error, "E.7",
    say("Problem", "This frame is %1×%2 pixels, but the first is %3×%4.")};
constexpr ProblemKind kFileKindMismatch{
    "other-kind-of-file", Severity::Error, "",
    say("Problem", "The item's type is “%1”, but its file holds this: %2.")};
constexpr ProblemKind kEmbeddedDataTooLarge{
    "file-too-large", Severity::Error, "",
    say("Problem", "With the files that it names, the document is larger than the limit of %1 MB.")};
constexpr std::size_t kMaxTitleItems = 1000;
constexpr ProblemKind kTitleTooLong{"link-too-long", Severity::Error, "9.2.3.24.12",
                                    say("Problem", "The link's title has more than the limit of %1 items.")};
constexpr ProblemKind kTitlesDiffer{
    "link-titles-differ", Severity::Warning, "",
    say("Problem", "“title” is not the text of “titleContent”, which is what is sent.")};
constexpr ProblemKind kFileNotAllowed{"file-not-allowed", Severity::Error, "",
                                      say("Problem", "Pasted content cannot name a file.")};

JsonItemType typeOf(const Media& media) {
    return static_cast<JsonItemType>(media.index() + 1);
}

TextStyle readStyle(JsonObjectReader& keys) {
    const auto on = [&](std::string_view key) { return keys.flag(key).value_or(false); };
    const TextStyle plain;
    return {on("bold"),
            on("italic"),
            on("underline"),
            on("strikethrough"),
            keys.enumValue("size", names::kSize).value_or(plain.size),
            keys.enumValue("align", names::kAlignment).value_or(plain.align),
            keys.enumValue("color", names::kColor).value_or(plain.color),
            keys.enumValue("background", names::kColor).value_or(plain.background)};
}

TextRun readTextItem(JsonObjectReader& keys) {
    keys.require("text");
    return {fromUtf8(keys.text("text").value_or("")), readStyle(keys)};
}

void putStyle(JsonWriter& out, const TextStyle& style) {
    const TextStyle plain;
    if (style == plain)
        return;
    out.putUnlessDefault("bold", style.bold);
    out.putUnlessDefault("italic", style.italic);
    out.putUnlessDefault("underline", style.underline);
    out.putUnlessDefault("strikethrough", style.strikethrough);
    out.putUnlessDefault("size", names::kSize(style.size), names::kSize(plain.size));
    out.putUnlessDefault("align", names::kAlignment(style.align), names::kAlignment(plain.align));
    out.putUnlessDefault("color", names::kColor(style.color), names::kColor(plain.color));
    out.putUnlessDefault("background", names::kColor(style.background), names::kColor(plain.background));
}

void writeItem(JsonWriter& out, const TextRun& run) {
    const auto item = out.object();
    out.key("type").unescapedString(kItemType(JsonItemType::Text));
    out.put("text", toUtf8(run.text));
    putStyle(out, run.style);
}

std::optional<Media> readPictureItem(JsonObjectReader& keys) {
    const auto depth = keys.enumValue("depth", names::kDepth);
    auto bitmap =
        keys.require("pixels") ? readPixelRows(*keys.find("pixels"), depth, keys, "pixels") : std::nullopt;
    return bitmap ? std::optional<Media>(Picture{std::move(*bitmap)}) : std::nullopt;
}

std::optional<Media> readAnimationItem(JsonObjectReader& keys) {
    auto depth = keys.enumValue("depth", names::kDepth);
    const json::array* frames = keys.require("frames") ? keys.list("frames") : nullptr;
    if (frames && frames->empty())
        keys.reportExpected("frames", say("Problem", "at least one frame")());
    if (!frames || frames->empty())
        return std::nullopt;
    Animation animation;
    for (const json::value& rows : *frames) {
        const std::string key = "frames[" + std::to_string(animation.frames.size()) + ']';
        auto frame = readPixelRows(rows, depth, keys, key);
        if (!frame)
            return std::nullopt;
        const Bitmap& first = animation.frames.empty() ? *frame : animation.frames.front();
        if (frame->width() != first.width() || frame->height() != first.height()) {
            keys.report(kFrameSizeMismatch(frame->width(), frame->height(), first.width(), first.height()),
                        key);
            return std::nullopt;
        }
        depth = frame->depth();
        animation.frames.push_back(std::move(*frame));
    }
    return animation;
}

/// JSON cannot hold text that is not UTF-8, so such text is stored as base64.
std::string readOctetText(JsonObjectReader& keys, std::string_view key) {
    if (const auto octets = keys.base64("base64"))
        return std::string(asText(*octets));
    keys.require(key);
    return keys.text(key).value_or("");
}

void putOctetText(JsonWriter& out, std::string_view key, const std::string& text) {
    if (isUtf8(text))
        out.put(key, text);
    else
        out.put("base64", toBase64(asBytes(text)));
}

std::size_t embeddedSize(std::span<const ContentItem> items);

std::size_t embeddedSize(const MasterData& data) {
    std::size_t size = 0;
    for (const ObjectVariant& variant : data.variants)
        size += variant.content ? embeddedSize(*variant.content) : 0;
    if (data.original)
        std::visit(
            Overloaded{[&size](const OriginalImage& image) {
                           for (const OriginalFrame& frame : image.frames)
                               size += frame.file.size();
                       },
                       [&size](const OneOf<OriginalSvg, Midi> auto& each) { size += each.file.size(); }},
            data.original->source);
    return size;
}

/// A lower bound on the size of the items' data in a saved document.
std::size_t embeddedSize(std::span<const ContentItem> items) {
    std::size_t size = 0;
    for (const ContentItem& item : items) {
        const auto* object = std::get_if<Object>(&item);
        if (!object || mediaIf<OpaqueObject>(item))  // No file can hold an opaque object.
            continue;
        size += object->master.get() ? embeddedSize(*object->master.get()) : 0;
        if (const auto frames = framesOf(object->media); !frames.empty())
            size += frames.size() * frames.front().width() * frames.front().height();
        else
            size += mediaIf<Link>(item) ? embeddedSize(mediaIf<Link>(item)->title)
                                        : octetsOf(object->media).size();
    }
    return size;
}

void readItem(JsonObjectReader& keys, const FileAccess& files, Content& content);

Link readLinkItem(JsonObjectReader& keys, const FileAccess& files) {
    keys.require("url");
    Link link{fromUtf8(keys.text("title").value_or("")), fromUtf8(keys.text("url").value_or("")),
              readStyle(keys)};
    const json::array* items = keys.list("titleContent");
    if (!items)
        return link;
    const std::u16string stated = plainText(std::exchange(link.title, {}));
    for (std::size_t index = 0; index < items->size() && embeddedSize(link.title) <= limits::kFileBytes;
         ++index) {
        JsonObjectReader item((*items)[index],
                              keys.pathOf("titleContent") + '[' + std::to_string(index) + ']',
                              keys.problems());
        readItem(item, files, link.title);
        if (link.title.size() > kMaxTitleItems) {
            item.report(kTitleTooLong(kMaxTitleItems));
            break;
        }
    }
    if (keys.find("title") && stated != plainText(link.title))
        keys.report(kTitlesDiffer(), "title");
    return link;
}

void putLink(JsonWriter& out, const Link& link) {
    const std::u16string title = plainText(link.title);
    out.put("title", toUtf8(title));
    out.put("url", toUtf8(link.url));
    putStyle(out, link.style);
    if (link != Link(title, link.url, link.style))
        writeJson(out.key("titleContent"), link.title);
}

Melody readMelodyItem(JsonObjectReader& keys) {
    return {readOctetText(keys, "imelody"), keys.base64("nokiaTone").value_or(Bytes{})};
}

std::optional<Media> readInlineMedia(JsonObjectReader& keys, JsonItemType type, const FileAccess& files) {
    const auto number = [&](std::string_view key) {
        return keys.require(key) ? keys.octetNumber(key).value_or(0) : octet(0);
    };
    const auto octets = [&] {
        return keys.require("base64") ? keys.base64("base64").value_or(Bytes{}) : Bytes{};
    };
    static_assert(static_cast<std::size_t>(JsonItemType::Cut) == std::variant_size_v<Media>,
                  "Read a new kind here");
    switch (type) {
    case JsonItemType::Picture: return readPictureItem(keys);
    case JsonItemType::Animation: return readAnimationItem(keys);
    case JsonItemType::PredefinedSound: return PredefinedSound{number("number")};
    case JsonItemType::PredefinedAnimation: return PredefinedAnimation{number("number")};
    case JsonItemType::Melody: return readMelodyItem(keys);
    case JsonItemType::Midi: return Midi{octets()};
    case JsonItemType::VCard: return VCard{readOctetText(keys, "text")};
    case JsonItemType::VCalendar: return VCalendar{readOctetText(keys, "text")};
    case JsonItemType::Opaque: return OpaqueObject{number("format"), octets()};
    case JsonItemType::Data: return BinaryData{octets()};
    case JsonItemType::Drawing: return Drawing{octets()};
    case JsonItemType::Link: return readLinkItem(keys, files);
    case JsonItemType::Cut:
    case JsonItemType::Text: break;
    }
    return std::nullopt;
}

/// Reads only the keys that apply to the type, so that the others are reported as unknown.
ImportOptions readImportOptions(JsonObjectReader& keys, JsonItemType type) {
    if (type == JsonItemType::Drawing)
        return {.rasterize = false, .detail = keys.number("detail", 0, svg::kMaxDetail)};
    if (type == JsonItemType::Melody || type == JsonItemType::Midi)
        return {.convertTo = type == JsonItemType::Melody ? FileKind::Melody : FileKind::Midi,
                .channel = keys.number("channel", 1, 16).transform([](int number) { return number - 1; })};
    if (type != JsonItemType::Picture && type != JsonItemType::Animation)
        return {};
    return {{.width = keys.number("width", 1, limits::kPictureSide),
             .height = keys.number("height", 1, limits::kPictureSide),
             .depth = keys.enumValue("depth", names::kDepth),
             .dither = keys.enumValue("dither", names::kDither),
             .threshold = keys.number("threshold", 0, 255).value_or(imaging::ImageSettings{}.threshold),
             .frames = type == JsonItemType::Picture ? 1 : keys.number("frameCount", 1, limits::kFrames)}};
}

/// A file can hold several objects, as one of contacts does.
Result<std::vector<Object>> importItem(JsonObjectReader& keys, JsonItemType type, const QString& path) {
    const ImportOptions options = readImportOptions(keys, type);
    const auto contents = readFile(path);
    if (!contents)
        return fail(contents.error());
    if (type == JsonItemType::Data)
        return std::vector{Object{BinaryData{toBytes(asBytes(*contents))}}};
    auto imported = importObjects({*contents, path}, options, keys.problems());
    if (!imported)
        return imported;
    for (Object& object : *imported) {
        Media& media = object.media;
        if (const auto* still = std::get_if<Picture>(&media); still && type == JsonItemType::Animation)
            media = Animation{.frames = {still->bitmap}};
        if (typeOf(media) != type)
            return fail(kFileKindMismatch(kItemType(type), describe(media)));
    }
    return imported;
}

Result<QString> resolveFileReference(const std::string& name, const FileAccess& files) {
    if (!files.folder)
        return fail(kFileNotAllowed());
    QString path = QDir(*files.folder).filePath(QString::fromStdString(name));
    if (auto refusal = files.guard ? files.guard(path) : std::nullopt)
        return fail(std::move(*refusal));
    return path;
}

/// The objects have only their media and their originals.
std::vector<Object> readMedia(JsonObjectReader& keys, JsonItemType type, const FileAccess& files) {
    const auto file = keys.text("file");
    if (!file) {
        auto media = readInlineMedia(keys, type, files);
        return media ? std::vector{Object{std::move(*media)}} : std::vector<Object>{};
    }
    const Result<QString> path = resolveFileReference(*file, files);
    auto imported = path ? importItem(keys, type, *path) : fail(path.error());
    if (imported)
        return std::move(*imported);
    keys.report(std::move(imported.error()), "file");
    return {};
}

void readObjectItems(JsonObjectReader& keys, JsonItemType type, const FileAccess& files, Content& content) {
    Object object{{},
                  keys.flag("prompt").value_or(false),
                  keys.flag("forward").value_or(true),
                  keys.enumValue("coding", names::kCoding).value_or(CodingPreference::Auto),
                  keys.flag("damaged").value_or(false)};
    if (type != JsonItemType::Link)
        object.align = keys.enumValue("align", names::kAlignment);
    const bool timed = type == JsonItemType::Animation;
    const auto delayMs = timed ? keys.number("delayMs", 1, kAnyCount) : std::nullopt;
    const auto repeat = timed ? keys.number("repeat", 0, kAnyCount) : std::nullopt;
    for (Object& read : readMedia(keys, type, files)) {
        object.media = std::move(read.media);
        object.master = std::move(read.master);
        readMasterData(keys, files, object);
        if (auto* animation = std::get_if<Animation>(&object.media)) {
            animation->delayMs = delayMs ? delayMs : animation->delayMs;
            animation->repeat = repeat.value_or(animation->repeat);
        }
        content.emplace_back(object);
    }
}

void readItem(JsonObjectReader& keys, const FileAccess& files, Content& content) {
    const auto type = keys.require("type") ? keys.enumValue("type", kItemType) : std::nullopt;
    if (!type)
        keys.ignoreRemainingKeys();
    else if (type == JsonItemType::Text)
        content.emplace_back(readTextItem(keys));
    else if (type == JsonItemType::Cut)
        content.emplace_back(Object{SegmentCut{}});
    else
        readObjectItems(keys, *type, files, content);
}

void putAnimation(JsonWriter& out, const Animation& animation) {
    out.putIfSet("delayMs", animation.delayMs);
    out.putUnlessDefault("repeat", animation.repeat);
    const auto frames = out.key("frames").list();
    for (const Bitmap& frame : animation.frames)
        writeJson(out, frame);
}

void writeItem(JsonWriter& out, const Object& object) {
    const auto item = out.object();
    out.put("type", kItemType(typeOf(object.media)));
    if (const auto frames = framesOf(object.media); !frames.empty())
        out.put("depth", names::kDepth(frames.front().depth()));
    std::visit(
        Overloaded{[&](const Picture& each) { writeJson(out.key("pixels"), each.bitmap); },
                   [&](const Animation& each) { putAnimation(out, each); },
                   [&](const OneOf<PredefinedSound, PredefinedAnimation> auto& each) {
                       out.put("number", each.number);
                   },
                   [&](const Melody& each) {
                       putOctetText(out, "imelody", each.imelody);
                       if (!each.nokiaTone.empty())
                           out.put("nokiaTone", toBase64(each.nokiaTone));
                   },
                   [&](const OneOf<VCard, VCalendar> auto& each) { putOctetText(out, "text", each.text); },
                   [&](const OpaqueObject& each) {
                       out.put("format", each.format);
                       out.put("base64", toBase64(each.data));
                   },
                   [&](const Link& each) { putLink(out, each); }, [](SegmentCut) {},
                   [&](const OneOf<Midi, Drawing, BinaryData> auto&) {
                       out.put("base64", toBase64(octetsOf(object.media)));
                   }},
        object.media);
    out.putUnlessDefault("prompt", object.prompt);
    out.putUnlessDefault("forward", object.forward, true);
    out.putUnlessDefault("coding", names::kCoding(object.coding), names::kCoding(CodingPreference::Auto));
    out.putUnlessDefault("damaged", object.damaged);
    if (object.align)
        out.put("align", names::kAlignment(*object.align));
    if (const MasterData* data = object.master.get())
        putMasterData(out, *data);
}

}  // namespace

void readContent(JsonObjectReader& keys, const FileAccess& files, ParsedDocument& document) {
    const json::array* items = keys.require("content") ? keys.list("content") : nullptr;
    Content& content = document.message.content;
    std::size_t embedded = 0;
    for (std::size_t index = 0; items && index < items->size(); ++index) {
        JsonObjectReader item((*items)[index], keys.pathOf("content") + '[' + std::to_string(index) + ']',
                              keys.problems());
        readItem(item, files, content);
        embedded += embeddedSize(std::span(content).subspan(document.listIndices.size()));
        document.listIndices.resize(content.size(), index);
        if (embedded > limits::kFileBytes)
            return item.report(kEmbeddedDataTooLarge(limits::kFileBytes >> 20));
    }
}

void writeJson(JsonWriter& out, const Content& content) {
    const auto items = out.list();
    for (const ContentItem& item : content)
        std::visit([&out](const auto& each) { writeItem(out, each); }, item);
}

}  // namespace ems
