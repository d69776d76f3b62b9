#include "core/media/adapt/master_data.h"

#include "core/base/bytes/hash.h"
#include "core/base/bytes/overloaded.h"
#include "core/base/text/unicode.h"
#include "core/sms/message/link.h"

#include <algorithm>

namespace ems {

namespace {

MasterData masterDataOf(const Object& object) {
    return object.master.get() ? *object.master.get() : MasterData{};
}

}  // namespace

std::string digestOf(const Media& media) {
    Bytes all = toBytes(octetsOf(media));
    for (const Bitmap& frame : framesOf(media)) {
        append16(all, frame.width());
        all.push_back(octet(frame.depth()));
        append(all, frame.pixels());
    }
    std::visit(Overloaded{[&](const Link& link) { append(all, asBytes(toUtf8(sentTextOf(link)))); },
                          [&](const OneOf<PredefinedSound, PredefinedAnimation> auto& each) {
                              all.push_back(each.number);
                          },
                          [](const auto&) {}},
               media);
    return hexHashOf(all);
}

const Original* originalOf(const Object& object) {
    const MasterData* data = object.master.get();
    return data && data->original ? &*data->original : nullptr;
}

const Original* currentOriginalOf(const Object& object) {
    const Original* original = originalOf(object);
    return original && original->digest == digestOf(object.media) ? original : nullptr;
}

void setOriginal(Object& object, std::optional<OriginalSource> source, bool edited) {
    MasterData data = masterDataOf(object);
    data.original.reset();
    if (source)
        data.original = Original{std::move(*source), edited ? std::string() : digestOf(object.media)};
    setMasterData(object, std::move(data));
}

const ObjectVariant* variantOf(const Object& object, const TargetProfile& target) {
    const MasterData* data = object.master.get();
    if (!data)
        return nullptr;
    const auto found = std::ranges::find(data->variants, &target, &ObjectVariant::target);
    return found == data->variants.end() ? nullptr : &*found;
}

void setVariant(Object& object, ObjectVariant variant) {
    removeVariant(object, *variant.target);
    MasterData data = masterDataOf(object);
    data.variants.push_back(std::move(variant));
    std::ranges::sort(data.variants, {}, &ObjectVariant::target);
    setMasterData(object, std::move(data));
}

void removeVariant(Object& object, const TargetProfile& target) {
    MasterData data = masterDataOf(object);
    std::erase_if(data.variants, [&target](const ObjectVariant& each) { return each.target == &target; });
    setMasterData(object, std::move(data));
}

void setMasterData(Object& object, MasterData data) {
    object.master = data == MasterData{} ? SharedValue<MasterData>()
                                         : SharedValue(std::make_shared<const MasterData>(std::move(data)));
}

Content withoutMasterData(Content content) {
    for (ContentItem& item : content) {
        if (auto* object = std::get_if<Object>(&item)) {
            object->master = {};
            if (auto* link = std::get_if<Link>(&object->media))
                link->title = withoutMasterData(std::move(link->title));
        }
    }
    return content;
}

}  // namespace ems
