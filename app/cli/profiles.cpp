#include "app/cli/commands.h"
#include "core/analysis/handsets/data_sheet.h"
#include "core/platform/translation/language.h"

namespace ems::cli {

ExitCode listProfiles(Invocation& invocation, const QString& summary) {
    constexpr int kNameColumns = 12;
    invocation.addOutputOption();
    if (const auto exit = invocation.parse(summary, 0))
        return *exit;
    for (const TargetProfile& profile : profiles()) {
        QString lines =
            QString::fromUtf8(profile.name).leftJustified(kNameColumns) + translated(profile.title) + u'\n';
        for (const Phrase& fact : profile.handset ? dataSheetOf(*profile.handset) : std::vector<Phrase>{})
            lines += QString(kNameColumns + 2, u' ') + translated(fact) + u'\n';
        invocation.write(lines.toStdString());
    }
    return invocation.finish();
}

}  // namespace ems::cli
