#include "app/cli/commands.h"
#include "core/analysis/handsets/data_sheet.h"
#include "core/platform/translation/language.h"

namespace ems::cli {

Exit listProfiles(Invocation& call, const QString& summary) {
    constexpr int kNameColumns = 12;
    call.addOutputOption();
    if (const auto exit = call.parse(summary, 0))
        return *exit;
    for (const Profile& profile : profiles()) {
        QString lines =
            QString::fromUtf8(profile.name).leftJustified(kNameColumns) + translated(profile.title) + u'\n';
        for (const Phrase& fact : profile.handset ? dataSheetOf(*profile.handset) : std::vector<Phrase>{})
            lines += QString(kNameColumns + 2, u' ') + translated(fact) + u'\n';
        call.write(lines.toStdString());
    }
    return call.finish();
}

}  // namespace ems::cli
