#include "core/platform/translation/field_purposes.h"
#include "core/sms/reassembly/read_back.h"
#include "widgets/learn/gallery/examples.h"
#include "widgets/panes/fields/field_model.h"

#include <gmock/gmock.h>

#include <set>

namespace ems::ui {
namespace {

void collectUndescribed(const FieldTree& fields, const QString& parent, std::set<std::string>& paths) {
    for (const Field& field : fields) {
        const QString path = parent + u'/' + QString::fromUtf8(field.spec->name);
        if (purposeOfField(path).isEmpty())
            paths.insert(path.toStdString());
        collectUndescribed(field.children, path, paths);
        collectUndescribed(field.expanded, path, paths);
    }
}

TEST(FieldPurposes, CoverEveryFieldOfTheExamplesButNokias) {
    std::set<std::string> undescribed;
    for (const Example& example : examples()) {
        if (std::string_view(example.name).starts_with("nokia"))
            continue;
        const DecodedMessage message = readBack(planMessage(readExample(example).message), Explain::Yes);
        ASSERT_FALSE(message.parts.empty()) << example.name;
        for (const DecodedPdu& pdu : message.parts)
            collectUndescribed(pdu.fields, {}, undescribed);
    }
    EXPECT_THAT(undescribed, testing::IsEmpty());
}

TEST(FieldPurposes, TellFieldsOfOneNameApart) {
    EXPECT_TRUE(purposeOfField("/stream/slice/offset").startsWith("Says where to copy from"));
    EXPECT_TRUE(purposeOfField("/standard-wvg/polygon/offset").startsWith("Gives the next point"));
    EXPECT_TRUE(purposeOfField("/length").isEmpty());
}

TEST(FieldPurposes, AreInTheToolTip) {
    const DecodedMessage message =
        readBack(planMessage(readExample(examples().front()).message), Explain::Yes);
    FieldModel model;
    model.setPdu(&message.parts.front());
    EXPECT_TRUE(
        model.index(0, 0, {}).data(Qt::ToolTipRole).toString().contains("which service centre to use"));
}

}  // namespace
}  // namespace ems::ui
